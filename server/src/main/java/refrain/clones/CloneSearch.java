package refrain.clones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import refrain.suffix.Suffixes;
import refrain.suffix.TopDown;
import refrain.workspace.SourceFile;

/** Finds the clones of some files once, on all cores, through trees that are never stored. */
public final class CloneSearch {
  private final List<Code> documents;
  private final Criteria criteria;
  private final boolean[] wanted;
  private final List<Reader> readers = Collections.synchronizedList(new ArrayList<>());

  private CloneSearch(List<Code> documents, Criteria criteria, Predicate<SourceFile> focus) {
    this.documents = documents;
    this.criteria = criteria;
    wanted = new boolean[documents.size()];
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = focus.test(documents.get(i).file);
    }
  }

  public static Findings all(List<SourceFile> files, Criteria criteria) {
    return search(Code.ofAll(files, criteria), criteria, file -> true);
  }

  /** Only the findings with a place in the focus, which must be among the files. */
  public static Findings touching(
      List<SourceFile> files, Set<SourceFile> focus, Criteria criteria) {
    return search(Code.ofAll(files, criteria), criteria, focus::contains);
  }

  static Findings search(List<Code> codes, Criteria criteria, Predicate<SourceFile> focus) {
    Map<String, List<Code>> families = new TreeMap<>();
    for (Code code : codes) {
      families.computeIfAbsent(code.file.language().family(), key -> new ArrayList<>()).add(code);
    }
    List<Clone> candidates = new ArrayList<>();
    for (List<Code> family : families.values()) {
      new CloneSearch(family, criteria, focus).collect(candidates);
    }
    return new Findings(Subsumption.survivors(candidates, focus), List.of(), List.of());
  }

  private void collect(List<Clone> candidates) {
    Cores.forEach(2, i -> walk(i == 0 ? Kind.RENAMED : Kind.EXACT));
    for (Reader reader : readers) {
      candidates.addAll(reader.repeats.clones());
    }
  }

  private void walk(Kind tree) {
    List<Suffixes> suffixes = new ArrayList<>();
    for (Code code : documents) {
      suffixes.add(code.suffixes(tree));
    }
    TopDown.walk(suffixes, document -> wanted[document], () -> new Reader(tree));
  }

  /** Passes the nodes of one task on. */
  private final class Reader implements TopDown.Visitor {
    final Repeats repeats;

    Reader(Kind tree) {
      repeats = new Repeats(tree, documents, criteria);
      readers.add(this);
    }

    @Override
    public void visit(TopDown.Node node) {
      int length =
          repeats.stretch(node.document(0), node.offset(0), node.depth(), node.parentDepth());
      if (length > 0) {
        repeats.add(leaves(node), length, node.parentDepth());
      }
    }

    private long[] leaves(TopDown.Node node) {
      long[] leaves = new long[node.size()];
      for (int i = 0; i < leaves.length; i++) {
        leaves[i] = Repeats.occurrence(node.document(i), node.offset(i));
      }
      return leaves;
    }
  }
}
