package refrain.live;

import java.util.List;
import refrain.lexer.Tokens;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** Puts the ignore markers around some code, each on a line of its own. */
public final class IgnoreEdit {
  private static final String PROBE = "refrain_probe";

  private final SourceFile file;
  private final Tokens tokens;
  private final Text text;

  private IgnoreEdit(SourceFile file, Text text) {
    this.file = file;
    this.tokens = file.tokens();
    this.text = text;
  }

  /** No replacements if a comment there would be none, as in JSX text or the HTML around PHP. */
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
    String comment = file.language().lineComment() + " refrain:ignore-";
    return edit.isCodeAround(first, last)
        ? edit.linesAround(first, comment + "start", last, comment + "end")
        : List.of();
  }

  /** A line end may lie in a string, or be spliced out of a macro. */
  private boolean canBreakAfter(int line) {
    int next = tokens.tokenAt(new Position(line + 1, 1));
    return !text.line(line).endsWith("\\") && (next == tokens.count() || tokens.line(next) > line);
  }

  private List<Replacement> linesAround(int first, String above, int last, String below) {
    String line = text.line(first);
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String ending = text.lineCount() > 1 ? text.lineEnding(1) : "\n";
    return List.of(
        insertion(new Position(first, 1), indent + above + ending),
        insertion(new Position(last, text.line(last).length() + 1), ending + indent + below));
  }

  private Replacement insertion(Position at, String inserted) {
    return new Replacement(file.path(), new Range(at, at), inserted);
  }

  /** Tries a name in the place of each marker: where the lexer sees a name, it sees a comment. */
  private boolean isCodeAround(int first, int last) {
    List<Replacement> probes = linesAround(first, PROBE, last, PROBE);
    Replacement above = probes.get(0);
    Replacement below = probes.get(1);
    Position end = new Position(text.lineCount() + 1, 1);
    String edited =
        text.slice(new Range(new Position(1, 1), above.range().start()))
            + above.text()
            + text.slice(new Range(above.range().start(), below.range().start()))
            + below.text()
            + text.slice(new Range(below.range().start(), end));
    Tokens probed = file.language().lex(Text.of(edited).utf8());
    return hasProbe(probed, first) && hasProbe(probed, last + 2);
  }

  private static boolean hasProbe(Tokens tokens, int line) {
    int token = tokens.tokenAt(new Position(line, 1));
    return token < tokens.count() && tokens.spelling(token).equals(PROBE);
  }
}
