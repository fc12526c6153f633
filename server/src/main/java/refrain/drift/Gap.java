package refrain.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The text between two tokens: spaces, comments and line ends.
 *
 * @param head what stands on the line of the token before
 * @param tail the further lines, if any. The last is what stands before the next token.
 */
record Gap(String head, List<String> tail) {
  static Gap of(String text) {
    List<String> lines = List.of(text.split("\r\n|\r|\n", -1));
    return new Gap(lines.get(0), lines.subList(1, lines.size()));
  }

  boolean breaks() {
    return !tail.isEmpty();
  }

  /** The number of lines that it has to itself. */
  int ownLines() {
    return Math.max(0, tail.size() - 1);
  }

  boolean hasCommentLine() {
    return !String.join("", tail).isBlank();
  }

  /** Whether it holds a docstring, which must stay the first thing in its block. */
  boolean hasDocstring() {
    String text = String.join("", tail).strip();
    return text.contains("\"\"\"") || text.contains("'''") || text.startsWith("\"");
  }

  Gap withHead(String other) {
    return new Gap(other, tail);
  }

  Gap withTail(List<String> other) {
    return new Gap(head, other);
  }

  /** Its own lines, and then those of another gap from some line on. */
  Gap followedBy(Gap other, int from) {
    var lines = new ArrayList<>(tail.subList(0, ownLines()));
    lines.addAll(other.tail.subList(Math.min(from, other.ownLines()), other.tail.size()));
    return withTail(lines);
  }

  /** Indents each line anew. Empty lines stay empty. */
  Gap indented(UnaryOperator<String> indent) {
    var lines = new ArrayList<String>();
    for (String line : tail) {
      lines.add(line.isBlank() && lines.size() < ownLines() ? line : indent.apply(line));
    }
    return withTail(lines);
  }

  String text(String lineEnding) {
    return breaks() ? head + lineEnding + String.join(lineEnding, tail) : head;
  }
}
