package refrain.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs a slow pattern only where its required literals are: on the lines that hold them all, or, if
 * the pattern can cross lines, on the documents that do.
 */
final class LineScanner implements Scanner {
  /** A pattern that sees one line, without its line end, or one document at a time. */
  interface Pattern {
    void scan(byte[] text, int from, int to, Spans matches);

    boolean crossesLines();

    List<Literals> required();
  }

  private final Pattern pattern;
  private final Cancellation cancellation;

  /** The set with the longest strings, which is likely the rarest, comes first. */
  private final List<Literals> required;

  LineScanner(Pattern pattern, Cancellation cancellation) {
    this.pattern = pattern;
    this.cancellation = cancellation;
    this.required = new ArrayList<>(pattern.required());
    required.sort((a, b) -> b.shortest() - a.shortest());
  }

  @Override
  public List<Literals> required() {
    return required;
  }

  @Override
  public void scan(byte[] text, int length, Spans matches) {
    if (pattern.crossesLines()) {
      scanIfPromising(text, 0, length, matches);
      return;
    }
    for (int from = 0; from < length; ) {
      int to = required.isEmpty() ? from : required.get(0).firstEnd(text, from, length);
      if (to < 0) {
        return;
      }
      int lineStart = to;
      while (lineStart > from && text[lineStart - 1] != '\n') {
        lineStart--;
      }
      while (to < length && text[to] != '\n') {
        to++;
      }
      scanIfPromising(text, lineStart, to, matches);
      from = to + 1;
    }
  }

  private void scanIfPromising(byte[] text, int from, int to, Spans matches) {
    for (Literals literals : required) {
      if (literals.firstEnd(text, from, to) < 0) {
        return;
      }
    }
    cancellation.check();
    pattern.scan(text, from, to, matches);
  }
}
