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
    // A near clone is a chain of pairs, which may lead through any file.
    Predicate<SourceFile> walked = criteria.kinds().contains(Kind.NEAR) ? file -> true : focus;
    Gathering gathering = new Gathering(criteria, focus);
    for (List<Code> family : families.values()) {
      new CloneSearch(family, criteria, walked).gather(gathering);
    }
    return gathering.findings();
  }

  private void gather(Gathering gathering) {
    Cores.forEach(2, i -> walk(i == 0 ? Kind.RENAMED : Kind.EXACT));
    List<Seeds> seeds = new ArrayList<>();
    for (Reader reader : readers) {
      gathering.add(reader.repeats.clones());
      seeds.add(reader.seeds);
    }
    List<NearPair> pairs = new ArrayList<>();
    for (Comparison comparison : Cores.map(Seeds.batches(seeds), b -> Comparison.of(b, criteria))) {
      gathering.add(comparison);
      pairs.addAll(comparison.pairs());
    }
    if (!pairs.isEmpty()) {
      Map<Copy, List<NearPair>> byCopy = NearClones.byCopy(pairs);
      gathering.add(
          NearClones.around(
              byCopy.keySet(), copy -> byCopy.getOrDefault(copy, List.of()), criteria.minCopies()));
    }
    if (criteria.kinds().contains(Kind.RUN)) {
      Cores.map(documents, code -> Runs.in(code, criteria)).forEach(gathering::add);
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
    final Seeds seeds;
    private final int seedTokens;

    Reader(Kind tree) {
      repeats = new Repeats(tree, documents, criteria);
      seeds = new Seeds(documents, criteria, document -> wanted[document]);
      seedTokens = tree == Kind.RENAMED ? criteria.seedTokens() : Integer.MAX_VALUE;
      readers.add(this);
    }

    @Override
    public void visit(TopDown.Node node) {
      int length =
          repeats.stretch(node.document(0), node.offset(0), node.depth(), node.parentDepth());
      if (length > 0) {
        repeats.add(leaves(node), length, node.parentDepth());
      }
      if (node.depth() >= seedTokens
          && node.size() <= Seeds.MAX_LEAVES
          && (node.parentDepth() < seedTokens || node.parentSize() > Seeds.MAX_LEAVES)) {
        seeds.add(leaves(node));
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
