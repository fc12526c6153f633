package refrain.lexer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the end of a string, through its interpolations and the strings nested in those. */
final class Strings {
  private final Scanner scanner;
  private final byte[] text;

  /** The strings that are open around the current one, each at one of its holes. */
  private final List<Quote> outer = new ArrayList<>();

  /** For each of them, how many brackets are open in the hole. */
  private final IntStack depths = new IntStack();

  private int at;

  Strings(Scanner scanner) {
    this.scanner = scanner;
    this.text = scanner.text;
  }

  /** Adds the string whose text begins at {@code body} as one literal, and returns its end. */
  int scan(Quote quote, int start, int body) {
    at = body;
    if (!skip(quote)) {
      return scanner.brokenLiteral(start, Math.min(at, text.length));
    }
    long hash = Words.SEED;
    for (int i = start; i < body; i++) {
      hash = Words.extend(hash, text[i] == '\'' && scanner.grammar.quotesAlike ? '"' : text[i]);
    }
    return scanner.literal(hash(hash, text, body, at - quote.close().length()), start, at);
  }

  /** Hashes text so that neither the kind of its line ends nor its indentation counts. */
  static long hash(long seed, byte[] text, int from, int to) {
    long hash = seed;
    int i = from;
    while (i < to) {
      if (Bytes.isLineEnd(text[i])) {
        hash = Words.extend(hash, '\n');
        i = Bytes.skipBlanks(text, Bytes.skipLineEnd(text, i));
      } else {
        hash = Words.extend(hash, text[i++]);
      }
    }
    return hash;
  }

  private boolean skip(Quote outermost) {
    outer.clear();
    depths.truncate(0);
    Quote quote = outermost;
    while (skipText(quote)) {
      if (outer.isEmpty()) {
        return true;
      }
      quote = skipHole();
      if (quote == null) {
        return false;
      }
    }
    return false;
  }

  /** Moves past the end of a string or into its next hole. False if it comes to neither. */
  private boolean skipText(Quote quote) {
    String close = quote.close();
    String hole = quote.hole();
    int closeByte = close.charAt(0);
    int holeByte = hole.isEmpty() ? closeByte : hole.charAt(0);
    while (at < text.length) {
      byte b = text[at];
      if (b == closeByte && Bytes.startsWith(text, at, close)) {
        at += close.length();
        if (!quote.has(Quote.DOUBLES) || Bytes.at(text, at) != closeByte) {
          at = quote.has(Quote.GREEDY) ? Bytes.skipRun(text, at, closeByte) : at;
          return true;
        }
      } else if (b == holeByte && !hole.isEmpty() && Bytes.startsWith(text, at, hole)) {
        at += hole.length();
        if (b != '{' || Bytes.at(text, at) != '{') {
          outer.add(quote);
          depths.push(1);
          return true;
        }
      } else if (b == '\\' && quote.has(Quote.ESCAPES)) {
        skipBackslash(holeByte);
      } else if (Bytes.isLineEnd(b) && !quote.has(Quote.MULTILINE)) {
        return false;
      }
      at++;
    }
    return false;
  }

  /** Moves to the last byte of an escape. Where a bare brace opens a hole, none hides it. */
  private void skipBackslash(int holeByte) {
    if (Bytes.startsWith(text, at + 1, "\r\n")) {
      at += 2;
    } else if (Bytes.at(text, at + 1) == 'z' && scanner.grammar.layout == Layout.LUA) {
      at = Bytes.skipSpace(text, at + 2) - 1;
    } else if (holeByte != '{' || Bytes.at(text, at + 1) != '{') {
      at++;
    }
  }

  /** Moves through code, and returns the string whose text comes next, or null at the end. */
  private @Nullable Quote skipHole() {
    String hole = outer.get(outer.size() - 1).hole();
    int open = hole.charAt(hole.length() - 1);
    int close = open == '(' ? ')' : '}';
    while (at < text.length) {
      byte b = text[at];
      if (b == open || b == close) {
        at++;
        depths.setTop(depths.top() + (b == open ? 1 : -1));
        if (depths.top() == 0) {
          depths.pop();
          return outer.remove(outer.size() - 1);
        }
      } else {
        Quote nested = skipCode(b);
        if (nested != null) {
          return nested;
        }
      }
    }
    return null;
  }

  /** Moves past one piece of the code in a hole. Returns the string that it opens, if it does. */
  private @Nullable Quote skipCode(byte b) {
    boolean inWord = Bytes.isWordPart(text[at - 1]) && Bytes.isWordPart(b);
    for (Form form : scanner.grammar.formsAt(inWord ? ' ' : b)) {
      if (form instanceof Quote quote && Bytes.startsWith(text, at, quote.open())) {
        at += quote.open().length();
        return quote;
      }
      int end = form.skipInHole(scanner, at);
      if (end >= 0) {
        at = end;
        return null;
      }
    }
    at += b == '\\' ? 2 : 1;
    return null;
  }
}
