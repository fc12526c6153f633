package refrain.live;

import java.util.Arrays;
import java.util.List;
import refrain.lexer.Tokens;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** Puts the ignore markers around some code, each on a line of its own. */
public final class IgnoreEdit {
  private final SourceFile file;
  private final Tokens tokens;
  private final Text text;

  private IgnoreEdit(SourceFile file, Text text) {
    this.file = file;
    this.tokens = file.tokens();
    this.text = text;
  }

  /** No replacements if a comment there would change the program, as it would in JSX text. */
  public static List<Replacement> around(Range code, SourceFile file, Text text) {
    IgnoreEdit edit = new IgnoreEdit(file, text);
    int first = code.start().line();
    while (first > 1 && !edit.canBreakAfter(first - 1)) {
      first--;
    }
    int last = code.end().line();
    while (last < text.lineCount() && !edit.canBreakAfter(last)) {
      last++;
    }
    return edit.keepsTheTokens(edit.comments(first, "start", last, "end"))
        ? edit.comments(first, "refrain:ignore-start", last, "refrain:ignore-end")
        : List.of();
  }

  /** A line end may lie in a string, or be spliced out of a macro. */
  private boolean canBreakAfter(int line) {
    int next = tokens.tokenAt(new Position(line + 1, 1));
    return !text.line(line).endsWith("\\") && (next == tokens.count() || tokens.line(next) > line);
  }

  private List<Replacement> comments(int first, String above, int last, String below) {
    String line = text.line(first);
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String opening = indent + file.language().lineComment() + " ";
    String ending = text.lineCount() > 1 ? text.lineEnding(1) : "\n";
    return List.of(
        insertion(new Position(first, 1), opening + above + ending),
        insertion(new Position(last, text.line(last).length() + 1), ending + opening + below));
  }

  private Replacement insertion(Position at, String inserted) {
    return new Replacement(file.path(), new Range(at, at), inserted);
  }

  private boolean keepsTheTokens(List<Replacement> comments) {
    Replacement above = comments.get(0);
    Replacement below = comments.get(1);
    Position end = new Position(text.lineCount() + 1, 1);
    String edited =
        text.slice(new Range(new Position(1, 1), above.range().start()))
            + above.text()
            + text.slice(new Range(above.range().start(), below.range().start()))
            + below.text()
            + text.slice(new Range(below.range().start(), end));
    return Arrays.equals(tokens.symbols(), file.language().lex(Text.of(edited).utf8()).symbols());
  }
}
