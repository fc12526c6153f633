package refrain.lexer;

import java.nio.charset.StandardCharsets;

/** SQL's {@code $tag$...$tag$}: a block of code after {@code AS} or {@code DO}, else a string. */
final class DollarQuote implements Form {
  private static final int LONGEST_TAG = 64;
  private static final int AS = Words.word("as");
  private static final int DO = Words.word("do");

  @Override
  public String firstCharacters() {
    return "$";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int body = Bytes.skipWord(text, start + 1) + 1;
    if (Bytes.at(text, body - 1) != '$' || body - start > LONGEST_TAG) {
      return body > start + 2 ? scanner.name(start, body - 1, 0) : -1;
    }
    String tag = new String(text, start, body - start, StandardCharsets.US_ASCII);
    int close = Bytes.find(text, body, tag);
    if (close == text.length) {
      return scanner.brokenLiteral(start, close);
    }
    int end = close + tag.length();
    int before = scanner.tokens.word(scanner.tokens.count - 1);
    if (before != AS && before != DO) {
      return scanner.literal(start, end);
    }
    int first = scanner.tokens.count;
    int at = scanner.add(Words.OPEN_BRACE, Layout.OPEN, start, body);
    while (at < close) {
      at = text[at] == '$' ? at + 1 : scanner.step(at);
    }
    if (at == close) {
      return scanner.add(Words.CLOSE_BRACE, Layout.CLOSE, close, end);
    }
    // A string ran past the end, so the body is in some other language.
    scanner.tokens.count = first;
    return scanner.literal(
        start, scanner.mayRetreat(end, Math.max(at, end)) ? end : Math.max(at, end));
  }
}
