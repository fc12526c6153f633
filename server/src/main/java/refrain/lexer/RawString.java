package refrain.lexer;

import java.nio.charset.StandardCharsets;

/** The strings whose opening says how they will close. */
enum RawString implements Form {
  /** {@code u8R"tag(...)tag"}. */
  CPP("RuUL"),
  /** {@code br##"..."##}. */
  RUST("rbc"),
  /** {@code #"..."#}, {@code #"""..."""#} and {@code #/.../#}. */
  SWIFT("#"),
  /** Three or more quotes, after any number of dollars. */
  CSHARP("$\""),
  /** {@code [==[...]==]}, which is a comment after two hyphens. */
  LUA("[-");

  /** A bound on the delimiter keeps the search for its twin linear. */
  private static final int LONGEST_TAG = 32;

  private final String firstCharacters;

  RawString(String firstCharacters) {
    this.firstCharacters = firstCharacters;
  }

  @Override
  public String firstCharacters() {
    return firstCharacters;
  }

  @Override
  public int scan(Scanner scanner, int start) {
    return switch (this) {
      case CPP -> cpp(scanner, start);
      case RUST -> rust(scanner, start);
      case SWIFT -> swift(scanner, start);
      case CSHARP -> csharp(scanner, start);
      case LUA -> lua(scanner, start);
    };
  }

  private static int cpp(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int r =
        text[start] == 'R' ? start : Bytes.startsWith(text, start, "u8") ? start + 2 : start + 1;
    if (!Bytes.startsWith(text, r, "R\"")) {
      return -1;
    }
    for (int at = r + 2; at < r + LONGEST_TAG && Bytes.at(text, at) > ' '; at++) {
      if (text[at] == '(') {
        String tag = new String(text, r + 2, at - r - 2, StandardCharsets.US_ASCII);
        return string(scanner, start, at + 1, ")" + tag + "\"");
      }
    }
    return -1;
  }

  private static int rust(Scanner scanner, int start) {
    int r = scanner.text[start] == 'r' ? start : start + 1;
    int hashes = run(scanner.text, r + 1, '#');
    return Bytes.at(scanner.text, r) == 'r' && Bytes.at(scanner.text, r + 1 + hashes) == '"'
        ? string(scanner, start, r + hashes + 2, "\"" + "#".repeat(hashes))
        : -1;
  }

  private static int swift(Scanner scanner, int start) {
    int hashes = run(scanner.text, start, '#');
    for (String quote : new String[] {"\"\"\"", "\"", "/"}) {
      if (Bytes.startsWith(scanner.text, start + hashes, quote)) {
        return string(scanner, start, start + hashes + quote.length(), quote + "#".repeat(hashes));
      }
    }
    return -1;
  }

  private static int csharp(Scanner scanner, int start) {
    int open = start + run(scanner.text, start, '$');
    int quotes = run(scanner.text, open, '"');
    return quotes < 3 ? -1 : string(scanner, start, open + quotes, "\"".repeat(quotes));
  }

  private static int lua(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int open = Bytes.startsWith(text, start, "--") ? start + 2 : start;
    int level = run(text, open + 1, '=');
    if (Bytes.at(text, open) != '[' || Bytes.at(text, open + 1 + level) != '[') {
      return -1;
    }
    String close = "]" + "=".repeat(level) + "]";
    return open == start
        ? string(scanner, start, open + level + 2, close)
        : Comment.block("--[", close).scan(scanner, start);
  }

  private static int run(byte[] text, int from, int b) {
    int length = 0;
    while (length < LONGEST_TAG && Bytes.at(text, from + length) == b) {
      length++;
    }
    return length;
  }

  private static int string(Scanner scanner, int start, int body, String close) {
    return scanner.strings.scan(new Quote("", close, Quote.MULTILINE, ""), start, body);
  }
}
