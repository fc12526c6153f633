package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.suffix.IntList;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;

/**
 * The text edits that give a sibling the changes it lacks.
 *
 * <p>It walks the sibling's tokens. Each is kept or dropped, and new ones come in between. Whenever
 * it reaches a kept token, it words the text since the last. Kept tokens are never retyped, so the
 * sibling keeps its literals; their lines move in or out as blocks open or close around them.
 */
final class Rewrite {
  private final Sibling sibling;
  private final EditedCopy edited;
  private final Outline outline;
  private final Tokens tokens;
  private final Text text;
  private final Tokens sourceTokens;
  private final Text sourceText;
  private final Wording wording;
  private final Indentation indentation;
  private final Indentation sourceIndentation;
  private final String lineEnding;

  /** For the sibling's tokens, the old tokens of the edited copy that they stand for. */
  private final Map<Integer, Integer> origins = new HashMap<>();

  private final List<Edit> edits = new ArrayList<>();

  /** The shapes that the sibling's file should have afterwards. */
  private final IntList meant = new IntList();

  /** The last kept token that has any text, and the new tokens since. */
  private int lastKept = NONE;

  private final List<Integer> incoming = new ArrayList<>();
  private int firstDropped = NONE;

  /** The token of the edited copy that follows the latest change. */
  private int resumesAt;

  /** How many levels deeper the kept tokens now lie, and lay at the last of them. */
  private int deeper;

  private int deeperAtLastKept;

  /** Widths of indentation in the edited copy, each with the one last seen for it here. */
  private final TreeMap<Integer, Integer> widths = new TreeMap<>();

  Rewrite(Sibling sibling, Outline outline, Text sourceText, Text text) {
    this.sibling = sibling;
    this.outline = outline;
    this.sourceText = sourceText;
    this.text = text;
    edited = sibling.edited;
    tokens = outline.tokens;
    sourceTokens = edited.revision.after.tokens;
    wording = new Wording(sibling, sourceText);
    indentation = Indentation.around(sibling.copy, outline, text);
    sourceIndentation = Indentation.around(edited.current, edited.revision.after, sourceText);
    int firstLine = tokens.line(sibling.copy.firstToken());
    lineEnding =
        text.lineCount() == 1 ? "\n" : text.lineEnding(Math.min(firstLine, text.lineCount() - 1));
    int sourceFirst = Math.min(edited.current.firstToken(), sibling.lacking.get(0).newFrom());
    widths.put(
        widthAt(sourceTokens, sourceText, sourceFirst),
        widthAt(tokens, text, sibling.copy.firstToken()));
    for (int token = edited.old.firstToken(); token < edited.old.endToken(); token++) {
      origins.put(sibling.place(token), token);
    }
    walk();
  }

  List<Edit> edits() {
    return edits;
  }

  /** Lexes the result, since a keyword, a comment or a line end can change how code is read. */
  boolean readsAsMeant() {
    var out = new ByteArrayOutputStream();
    int at = 0;
    for (Edit edit : edits) {
      out.write(text.utf8(), at, text.offset(edit.range().start()) - at);
      out.writeBytes(edit.text().getBytes(StandardCharsets.UTF_8));
      at = text.offset(edit.range().end());
    }
    out.write(text.utf8(), at, text.utf8().length - at);
    int[] read = sibling.copy.file().language().lex(out.toByteArray()).symbols();
    for (int token = 0; token < read.length && read.length == meant.size(); token++) {
      if (Segments.shape(read[token]) != meant.get(token)) {
        return false;
      }
    }
    return read.length == meant.size() && !edits.isEmpty();
  }

  private void walk() {
    int next = 0;
    for (Change change : sibling.lacking) {
      int start = sibling.start(change);
      for (; next < start; next++) {
        keep(next);
      }
      int newToken = change.newFrom();
      for (int token = change.oldFrom(); token < change.oldTo(); token++, next++) {
        int kept = edited.kept(token);
        if (kept == NONE) {
          drop(next);
        } else {
          bring(newToken, kept);
          newToken = kept + 1;
          resumesAt = kept;
          keep(next);
        }
      }
      bring(newToken, change.newTo());
      resumesAt = change.newTo();
    }
    for (; next < tokens.count(); next++) {
      keep(next);
    }
    reach(tokens.count());
  }

  private void drop(int token) {
    noteWidths(token, sourceTokenOf(token));
    deeper -= outline.brace(token);
    firstDropped = firstDropped == NONE && !tokens.isVirtual(token) ? token : firstDropped;
  }

  private void bring(int from, int to) {
    for (int token = from; token < to; token++) {
      deeper += edited.revision.after.brace(token);
      meant.add(Segments.shape(edited.revision.newSymbols[token]));
      if (!sourceTokens.isVirtual(token)) {
        incoming.add(token);
      }
    }
  }

  private void keep(int token) {
    meant.add(Segments.shape(sibling.symbols[token]));
    if (!tokens.isVirtual(token)) {
      noteWidths(token, sourceTokenOf(token));
      reach(token);
      lastKept = token;
      deeperAtLastKept = deeper;
    }
  }

  /** Words the text from the last kept token up to this one. */
  private void reach(int token) {
    boolean isChanged = !incoming.isEmpty() || firstDropped != NONE;
    if (!isChanged && deeper == 0) {
      return;
    }
    var range = new Range(endOf(tokens, lastKept), startOf(tokens, text, token));
    String old = text.slice(range);
    var worded = new StringBuilder();
    List<Gap> gaps = isChanged ? gapsUpTo(token) : List.of(ownGapBefore(token, deeper));
    for (int i = 0; i < gaps.size(); i++) {
      worded.append(gaps.get(i).text(lineEnding));
      if (i < incoming.size()) {
        worded.append(Gap.of(wording.of(incoming.get(i))).text(lineEnding));
      }
    }
    if (!old.contentEquals(worded)) {
      edits.add(new Edit(sibling.copy.file(), range, worded.toString()));
    }
    incoming.clear();
    firstDropped = NONE;
  }

  private List<Gap> gapsUpTo(int token) {
    var gaps = new ArrayList<Gap>();
    for (int newToken : incoming) {
      gaps.add(sourceGapBefore(newToken));
    }
    gaps.add(sourceGapBefore(sourceTokenFor(token)));
    Gap back = ownGapBefore(token, deeper);
    Gap front = ownGapBefore(firstDropped == NONE ? token : firstDropped, deeperAtLastKept);
    var seams = new Seams(gaps);
    if (firstDropped == NONE) {
      seams.insertInto(back, front, oldLineEndsBefore(token));
    } else if (incoming.isEmpty()) {
      seams.removeBetween(front, back);
    } else {
      seams.replaceBeside(front, true, oldLineEndsBefore(firstDropped) > 0);
      seams.replaceBeside(back, false, oldLineEndsBefore(token) > 0);
    }
    // What lies beyond the copy's ends is the sibling's alone.
    if (token >= sibling.copy.endToken() && !incoming.isEmpty() && !back.hasDocstring()) {
      Gap chosen = gaps.get(gaps.size() - 1);
      boolean headIsUsed = firstDropped == NONE && gaps.get(0).breaks();
      gaps.set(gaps.size() - 1, headIsUsed && back.breaks() ? chosen.withTail(back.tail()) : back);
    }
    if (lastKept == NONE) {
      gaps.set(0, front);
    }
    return gaps;
  }

  private int sourceTokenOf(int token) {
    int origin = origins.getOrDefault(token, NONE);
    return origin == NONE ? NONE : edited.revision.partner(origin);
  }

  /** The token of the edited copy that has the gap to put before this one. */
  private int sourceTokenFor(int token) {
    int source = sourceTokenOf(token);
    if (source != NONE) {
      return source;
    }
    source =
        token < sibling.copy.endToken()
            ? resumesAt
            : Math.max(resumesAt, edited.current.endToken());
    while (source < sourceTokens.count() && sourceTokens.isVirtual(source)) {
      source++;
    }
    return source;
  }

  /** The line ends that the edited copy had in the place of the gap before this token. */
  private int oldLineEndsBefore(int token) {
    Tokens old = edited.revision.before.tokens;
    int origin = origins.getOrDefault(token, NONE);
    if (origin == NONE || origin == 0) {
      return startOf(tokens, text, token).line() - endOf(tokens, token - 1).line();
    }
    return old.line(origin) - old.endLine(origin - 1);
  }

  private void noteWidths(int token, int source) {
    if (source != NONE
        && startsLine(tokens, token)
        && startsLine(sourceTokens, source)
        && (Symbol.role(sibling.symbols[token]) == 0)
            == (Symbol.role(sourceTokens.symbols()[source]) == 0)) {
      widths.put(
          widthAt(sourceTokens, sourceText, source),
          widthAt(tokens, text, token) + deeper * indentation.unit());
    }
  }

  private Gap ownGapBefore(int token, int levels) {
    Gap gap = gapBefore(tokens, text, token);
    return levels == 0
        ? gap
        : gap.indented(
            line ->
                indentation.indent(line, Indentation.width(line) + levels * indentation.unit()));
  }

  private Gap sourceGapBefore(int token) {
    return gapBefore(sourceTokens, sourceText, token).indented(this::indentedAsHere);
  }

  /** Goes by the nearest known width that is a whole number of levels less. */
  private String indentedAsHere(String line) {
    int width = Indentation.width(line);
    int unit = sourceIndentation.unit();
    Map.Entry<Integer, Integer> known =
        widths.headMap(width, true).descendingMap().entrySet().stream()
            .filter(entry -> (width - entry.getKey()) % unit == 0)
            .findFirst()
            .orElse(widths.floorEntry(Math.max(width, widths.firstKey())));
    int offset = width - known.getKey();
    int levels = Math.floorDiv(offset, unit);
    int own = known.getValue() + levels * indentation.unit() + Math.floorMod(offset, unit);
    return indentation.indent(line, own);
  }

  /** A preprocessor line does not count, since it need not be indented. */
  private static boolean startsLine(Tokens tokens, int token) {
    return (token == 0 || tokens.endLine(token - 1) < tokens.line(token))
        && !tokens.spelling(token).startsWith("#");
  }

  private static int widthAt(Tokens tokens, Text text, int token) {
    return Indentation.width(text.line(tokens.line(token)));
  }

  private static Gap gapBefore(Tokens tokens, Text text, int token) {
    return Gap.of(text.slice(new Range(endOf(tokens, token - 1), startOf(tokens, text, token))));
  }

  private static Position endOf(Tokens tokens, int token) {
    return token < 0 ? new Position(1, 1) : tokens.end(token);
  }

  private static Position startOf(Tokens tokens, Text text, int token) {
    return token < tokens.count() ? tokens.start(token) : text.position(text.utf8().length);
  }
}
