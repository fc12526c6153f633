package refrain.clones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import refrain.lexer.Symbol;
import refrain.workspace.SourceFile;

/** Exact and renamed clones by their definition: list every stretch, and compare them all. */
final class BruteForce {
  private record Node(int first, int end, int role, List<Node> children) {}

  /** A stretch, and the next larger one on each side if there is one. */
  private record Stretch(Copy copy, Optional<Copy> toTheLeft, Optional<Copy> toTheRight) {}

  private final Criteria criteria;
  private final List<Stretch> stretches = new ArrayList<>();

  private BruteForce(Criteria criteria) {
    this.criteria = criteria;
  }

  static List<Clone> clones(List<SourceFile> files, Criteria criteria) {
    BruteForce search = new BruteForce(criteria);
    for (SourceFile file : files) {
      search.list(file, parse(file.tokens().symbols()), Optional.empty());
    }
    search.stretches.sort((a, b) -> a.copy.compareTo(b.copy));
    List<Clone> all = new ArrayList<>();
    for (Kind kind : criteria.kinds()) {
      all.addAll(search.maximal(kind));
    }
    return all.stream()
        .filter(
            inner -> all.stream().noneMatch(outer -> !outer.equals(inner) && holds(outer, inner)))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Node> parse(int[] symbols) {
    List<Node> open = new ArrayList<>(List.of(new Node(0, 0, 0, new ArrayList<>())));
    for (int token = 0; token < symbols.length; token++) {
      if (Symbol.role(symbols[token]) != 0) {
        open.add(new Node(token, 0, Symbol.role(symbols[token]), new ArrayList<>()));
      }
      if (Symbol.closes(symbols[token])) {
        Node node = open.remove(open.size() - 1);
        open.get(open.size() - 1)
            .children
            .add(new Node(node.first, token + 1, node.role, node.children));
      }
    }
    return open.get(0).children;
  }

  private void list(SourceFile file, List<Node> siblings, Optional<Copy> parent) {
    for (int from = 0; from < siblings.size(); from++) {
      list(file, siblings.get(from).children, stretch(file, siblings, from, from));
      for (int to = from; to < siblings.size(); to++) {
        Optional<Copy> left = Optional.empty();
        for (int earlier = from - 1; earlier >= 0 && left.isEmpty(); earlier--) {
          left = stretch(file, siblings, earlier, to);
        }
        Optional<Copy> right = Optional.empty();
        for (int later = to + 1; later < siblings.size() && right.isEmpty(); later++) {
          right = stretch(file, siblings, from, later);
        }
        Optional<Copy> copy = stretch(file, siblings, from, to);
        if (copy.isPresent()) {
          stretches.add(new Stretch(copy.get(), left.or(() -> parent), right));
        }
      }
    }
  }

  private static Optional<Copy> stretch(SourceFile file, List<Node> siblings, int from, int to) {
    boolean valid = siblings.get(to).role != Symbol.PREFIX;
    for (int i = from + 1; i <= to; i++) {
      valid &= siblings.get(i - 1).end == siblings.get(i).first;
      valid &= siblings.get(from).role != Symbol.CLAUSE || siblings.get(i).role == Symbol.CLAUSE;
    }
    for (int token = siblings.get(from).first; token < siblings.get(to).end; token++) {
      valid &= Symbol.kind(file.tokens().symbols()[token]) != Symbol.IGNORED;
    }
    return valid
        ? Optional.of(new Copy(file, siblings.get(from).first, siblings.get(to).end))
        : Optional.empty();
  }

  private List<Clone> maximal(Kind kind) {
    Map<List<Integer>, List<Stretch>> classes = new LinkedHashMap<>();
    for (Stretch stretch : stretches) {
      if (stretch.copy.tokens() >= criteria.minTokens(kind)) {
        classes.computeIfAbsent(content(stretch.copy, kind), key -> new ArrayList<>()).add(stretch);
      }
    }
    List<Clone> clones = new ArrayList<>();
    for (List<Stretch> all : classes.values()) {
      List<Copy> copies = apart(all.stream().map(Stretch::copy).toList());
      List<Stretch> kept = all.stream().filter(stretch -> copies.contains(stretch.copy)).toList();
      if (copies.size() < 2 || growsRight(all, copies.size(), kind) || growsLeft(kept, kind)) {
        continue;
      }
      if (copies.stream().allMatch(c -> Filler.isOfJumble(code(c), c, criteria.minTokens(kind)))) {
        continue;
      }
      for (List<Copy> family :
          kind == Kind.EXACT
              ? List.of(copies)
              : Kinship.families(code(copies.get(0)), copies, criteria.minTokens(kind))) {
        if (family.size() >= criteria.minCopies()
            && family.stream().anyMatch(copy -> copy.lines() >= criteria.minLines(kind))) {
          clones.add(new Clone(kind, family, null));
        }
      }
    }
    return clones;
  }

  private Code code(Copy copy) {
    return new Code(copy.file(), criteria);
  }

  private static boolean growsRight(List<Stretch> all, int apart, Kind kind) {
    List<Copy> longer = all.stream().flatMap(stretch -> stretch.toTheRight.stream()).toList();
    return longer.size() == all.size()
        && longer.stream().map(copy -> content(copy, kind)).distinct().count() == 1
        && apart(longer).size() == apart;
  }

  private static boolean growsLeft(List<Stretch> kept, Kind kind) {
    return kept.stream().allMatch(stretch -> stretch.toTheLeft.isPresent())
        && kept.stream()
                .map(
                    stretch ->
                        List.of(
                            stretch.copy.firstToken() - stretch.toTheLeft.get().firstToken(),
                            content(stretch.toTheLeft.get(), kind)))
                .distinct()
                .count()
            == 1;
  }

  /** Those that no earlier one overlaps. */
  private static List<Copy> apart(List<Copy> copies) {
    return copies.stream()
        .filter(copy -> copies.stream().noneMatch(c -> c.compareTo(copy) < 0 && c.overlaps(copy)))
        .toList();
  }

  /** Under a renaming, each name is numbered by its first use. */
  private static List<Integer> content(Copy copy, Kind kind) {
    List<Integer> content = new ArrayList<>();
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int token = copy.firstToken(); token < copy.endToken(); token++) {
      int symbol = copy.file().tokens().symbols()[token];
      int word = Symbol.word(symbol);
      if (kind == Kind.RENAMED && Symbol.isName(symbol)) {
        word = numbers.computeIfAbsent(Symbol.withoutMarks(symbol), name -> numbers.size());
      } else if (kind == Kind.RENAMED && Symbol.kind(symbol) == Symbol.LITERAL) {
        word = 0;
      }
      content.add(Symbol.of(Symbol.kind(symbol), word) | (symbol & Symbol.MARKS));
    }
    return content;
  }

  private static boolean holds(Clone outer, Clone inner) {
    return outer.copies().stream()
            .filter(copy -> inner.copies().stream().anyMatch(copy::contains))
            .count()
        == inner.copies().size();
  }
}
