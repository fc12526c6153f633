package refrain.clones;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Range;

/** Two or more copies that do not overlap. Immutable. */
public final class Clone implements Comparable<Clone> {
  /** How the copies of a near clone line up. The copies of other kinds line up token by token. */
  interface Resemblance {
    double similarity();

    List<Range> differences(Copy copy);

    Map<String, String> renames(Copy from, Copy to);
  }

  private final Kind kind;
  private final List<Copy> copies;
  private final @Nullable Resemblance resemblance;
  private final int removableLines;

  Clone(Kind kind, List<Copy> copies, @Nullable Resemblance resemblance) {
    List<Copy> sorted = new ArrayList<>(copies);
    sorted.sort(null);
    this.kind = kind;
    this.copies = List.copyOf(sorted);
    this.resemblance = resemblance;
    int lines = 0;
    for (int i = 1; i < sorted.size(); i++) {
      lines += sorted.get(i).lines();
    }
    removableLines = lines;
  }

  /** Sixteen hex digits. Those of an exact or a renamed clone follow from its code alone. */
  public String id() {
    Copy first = copies.get(0);
    long content = Hash.ofTokens(first);
    for (int i = 1; i < copies.size() && kind != Kind.EXACT; i++) {
      long hash = Hash.ofTokens(copies.get(i));
      content = kind == Kind.RENAMED ? Math.min(content, hash) : content + hash;
    }
    long id = Hash.mix(content, kind.label().hashCode());
    id = Hash.mix(id, first.file().language().family().hashCode());
    if (kind == Kind.RUN || kind == Kind.NEAR) {
      // Equal code may give several of these, which only their places tell apart.
      id = Hash.mix(id, String.valueOf(first.file().path().getFileName()).hashCode());
      id = Hash.mix(id, first.firstToken());
    }
    return HexFormat.of().toHexDigits(id);
  }

  public Kind kind() {
    return kind;
  }

  /** The length of the first copy. Only the copies of a near clone differ in length. */
  public int tokens() {
    return copies.get(0).tokens();
  }

  /** By path and place. The copies of a run are its repetitions. */
  public List<Copy> copies() {
    return copies;
  }

  /** The lines that would go if only the first copy stayed. */
  public int removableLines() {
    return removableLines;
  }

  /** The share of tokens that the least alike copies have in common; 1 unless the clone is near. */
  public double similarity() {
    return resemblance == null ? 1 : resemblance.similarity();
  }

  /** The statements of a copy that other copies lack; none unless the clone is near. */
  public List<Range> differences(Copy copy) {
    return resemblance == null ? List.of() : resemblance.differences(copy);
  }

  /** The names that differ, from one copy's to another's, in the order of their first use. */
  public Map<String, String> renames(Copy from, Copy to) {
    if (resemblance != null) {
      return resemblance.renames(from, to);
    }
    if (kind == Kind.EXACT) {
      return Map.of();
    }
    Tokens source = from.file().tokens();
    Tokens target = to.file().tokens();
    Map<String, String> renames = new LinkedHashMap<>();
    IntSet seen = new IntSet();
    int shift = to.firstToken() - from.firstToken();
    for (int token = from.firstToken(); token < from.endToken(); token++) {
      int symbol = source.symbols()[token];
      if (symbol != target.symbols()[token + shift]
          && Symbol.isName(symbol)
          && seen.add(Symbol.word(symbol))) {
        renames.put(source.spelling(token), target.spelling(token + shift));
      }
    }
    return renames;
  }

  /** Most removable lines first; the rest only makes the order total. */
  @Override
  public int compareTo(Clone other) {
    int order = Integer.compare(other.removableLines, removableLines);
    order = order != 0 ? order : Integer.compare(other.copies.size(), copies.size());
    for (int i = 0; order == 0 && i < copies.size(); i++) {
      order = copies.get(i).compareTo(other.copies.get(i));
    }
    return order != 0 ? order : other.kind.compareTo(kind);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Clone that
        && kind == that.kind
        && copies.equals(that.copies)
        && Objects.equals(resemblance, that.resemblance);
  }

  @Override
  public int hashCode() {
    return copies.hashCode() * 31 + kind.hashCode();
  }

  @Override
  public String toString() {
    return kind.label() + copies;
  }
}
