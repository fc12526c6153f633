package refrain.lexer;

/** What Ruby writes with a sign that is an operator elsewhere, and its odd comments. */
final class RubyLiteral implements Form {
  private static final int TEXT = Quote.ESCAPES | Quote.MULTILINE;
  private static final Quote REGEX = Quote.of("/", TEXT).interpolating("#{");
  private static final Comment DOCUMENT = Comment.block("=begin", "=end");
  static final int[] DEFINERS = Words.words("def alias undef");

  @Override
  public String firstCharacters() {
    return "/%?:$=`";
  }

  @Override
  public int scan(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int next = Bytes.at(text, start + 1);
    int last = scanner.tokens.count - 1;
    boolean defines =
        scanner.tokens.isKeyword(last) && Words.isOneOf(scanner.tokens.word(last), DEFINERS);
    if (scanner.afterDot() || (defines && Bytes.isOneOf(text[start], "/%`"))) {
      return text[start] == '`' ? start + 1 : -1; // The name of an operator's method.
    }
    return switch (text[start]) {
      case '/' -> operandIsDue(scanner, start) ? regex(scanner, start) : -1;
      case '%' -> operandIsDue(scanner, start) ? percent(scanner, start) : -1;
      case '?' -> operandIsDue(scanner, start) ? character(scanner, start) : -1;
      case ':' -> colon(scanner, start);
      case '$' -> next > ' ' && !Bytes.isWordPart(next) ? scanner.name(start, start + 2, 0) : -1;
      case '=' -> Bytes.startsLine(text, start) ? DOCUMENT.scan(scanner, start) : -1;
      default -> -1;
    };
  }

  @Override
  public int skipInHole(Scanner scanner, int start) {
    return switch (scanner.text[start]) {
      case '$' -> Bytes.isOneOf(Bytes.at(scanner.text, start + 1), "'\"`") ? start + 2 : -1;
      case '/' -> new Regex().skipInHole(scanner, start);
      default -> -1;
    };
  }

  /** After a name, a space before the sign and none after it make the start of an argument. */
  private static boolean operandIsDue(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int next = Bytes.at(text, start + 1);
    return !scanner.afterOperand()
        || scanner.atLineStart()
        || (scanner.tokens.isName(scanner.tokens.count - 1)
            && Bytes.isBlank(text[start - 1])
            && !Bytes.isSpace(next)
            && next != '=');
  }

  private static int regex(Scanner scanner, int start) {
    return withFlags(scanner, REGEX.scan(scanner, start));
  }

  private static int withFlags(Scanner scanner, int end) {
    int at = end;
    while (Bytes.isOneOf(Bytes.at(scanner.text, at), "imxounes")) {
      at++;
    }
    scanner.tokens.ends[scanner.tokens.count - 1] = at;
    return at;
  }

  /** As {@code %w[a b]} and {@code %q(a (b))}. */
  private static int percent(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int type = Bytes.at(text, start + 1);
    int open = Bytes.isOneOf(type, "qQwWiIrsx") ? start + 2 : start + 1;
    int opener = Bytes.at(text, open);
    if (opener <= ' ' || Bytes.isWordPart(opener)) {
      return -1;
    }
    int pair = "([{<".indexOf(opener);
    int closer = pair < 0 ? opener : ")]}>".charAt(pair);
    int depth = 1;
    for (int at = open + 1; at < text.length; at++) {
      if (text[at] == closer && --depth == 0) {
        int end = scanner.literal(start, at + 1);
        return type == 'r' ? withFlags(scanner, end) : end;
      }
      depth += pair >= 0 && text[at] == opener ? 1 : 0;
      at += text[at] == '\\' ? 1 : 0;
    }
    return scanner.brokenLiteral(start, text.length);
  }

  /** As {@code ?a} and {@code ?\n}. */
  private static int character(Scanner scanner, int start) {
    byte[] text = scanner.text;
    int first = Bytes.at(text, start + 1) == '\\' ? start + 2 : start + 1;
    int end = Bytes.skipCharacter(text, first);
    return first >= text.length
            || Bytes.isSpace(text[first])
            || Bytes.isWordPart(Bytes.at(text, end))
        ? -1
        : scanner.literal(start, end);
  }

  /** A symbol, or the colon that makes a key of the word before it. */
  private static int colon(Scanner scanner, int start) {
    byte[] text = scanner.text;
    TokenBuffer tokens = scanner.tokens;
    int last = tokens.count - 1;
    int next = Bytes.at(text, start + 1);
    if (next == ':') {
      return -1;
    }
    if ((tokens.isName(last) || tokens.isKeyword(last)) && tokens.ends[last] == start) {
      if (tokens.tag(last - 1) != Trait.QUESTION) {
        tokens.setKind(last, Symbol.MEMBER);
        tokens.traits[last] = (tokens.traits[last] & Trait.NEWLINE) | Trait.ENDS;
      }
      return -1;
    }
    int end = start + 1;
    if (Bytes.isLetter(next) || next == '@' || next == '$') {
      end = Bytes.skipWord(text, Bytes.at(text, end + 1) == '@' ? end + 2 : end + 1);
      end +=
          Bytes.isOneOf(Bytes.at(text, end), "?!=")
                  && !Bytes.isOneOf(Bytes.at(text, end + 1), "=>~")
              ? 1
              : 0;
    } else if (Bytes.startsWith(text, end, "[]")) {
      end += Bytes.at(text, end + 2) == '=' ? 3 : 2;
    } else {
      while (end < start + 4 && Bytes.isOneOf(Bytes.at(text, end), "+-*/%<=>!~^&|`")) {
        end++;
      }
    }
    return end == start + 1 ? -1 : scanner.literal(start, end);
  }
}
