package refrain.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import refrain.search.Corpus;
import refrain.search.Locator;
import refrain.search.Recurrence;
import refrain.search.Utf8;
import refrain.text.BadInput;
import refrain.text.Position;
import refrain.workspace.Failures;

/**
 * The shortest text that starts at a place and occurs once in the workspace: one character more
 * than the longest that occurs again. Occurrences that overlap count as two.
 */
public final class Unique {
  public static final Input INPUT = new Input("unique", 32 << 20);
  public static final int MAX_PLACES = 100;

  private Unique() {}

  /** If there is none, the text is null, and the places are those of the rest of the file. */
  public static PlacedText of(Corpus corpus, Path file, Position place, BooleanSupplier cancelled) {
    Path path = Input.nameIn(corpus, file);
    byte[] own = INPUT.searched(corpus, path);
    Locator locator = Locator.of(path, own);
    int start = offset(locator, own, place, Failures.shown(path));
    Recurrence recurrence = new Recurrence(corpus, path, own, start, cancelled);
    int differs = Utf8.startOf(own, start + recurrence.longest());
    if (differs == own.length) {
      return new PlacedText(null, recurrence.places(MAX_PLACES));
    }
    int end = differs + Utf8.width(own[differs]);
    return new PlacedText(
        new String(own, start, end - start, UTF_8), List.of(locator.place(start, end)));
  }

  private static int offset(Locator locator, byte[] text, Position place, String name) {
    if (place.line() < 1 || place.column() < 1) {
      throw new BadInput("lines and columns start at 1");
    }
    int offset = locator.offset(place);
    Position reached = locator.position(offset);
    if (offset < text.length && reached.equals(place)) {
      return offset;
    }
    String where = name + ":" + place.line() + ":" + place.column();
    if (reached.line() > place.line()) {
      int last = locator.position(offset - 1).column();
      throw new BadInput(where + " is past the end of its line, which ends at column " + last);
    }
    if (reached.compareTo(place) > 0) {
      throw new BadInput(where + " is in the middle of a character that takes two columns");
    }
    Position last = locator.position(Utf8.startOf(text, text.length - 1));
    throw new BadInput(
        where + " is past the end of the file, which ends at " + last.line() + ":" + last.column());
  }
}
