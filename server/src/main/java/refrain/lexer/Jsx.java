package refrain.lexer;

/**
 * Reads one JSX element with all that is nested in it. An element reads as a bracket from its first
 * angle to its last, and each child is a part. Text that turns out not to be JSX, as the {@code
 * <T>} of a generic function, is read again as code.
 */
final class Jsx {
  static final Form FORM =
      new Form() {
        @Override
        public String firstCharacters() {
          return "<";
        }

        @Override
        public int scan(Scanner scanner, int start) {
          return startsElement(scanner, start) ? new Jsx(scanner).read(start) : -1;
        }
      };

  private static final int LESS = Words.punctuation("<");
  private static final int GREATER = Words.punctuation(">");
  private static final int SLASH = Words.punctuation("/");
  private static final int FAILED = -1;

  /** What is being read, in {@link #modes}. A hole is the number of braces that are open in it. */
  private static final int TAG = -2;

  private static final int CHILDREN = -3;

  private final Scanner scanner;
  private final byte[] text;
  private final TokenBuffer tokens;
  private final IntStack modes = new IntStack();

  /** Beside each mode, the token that opened it. */
  private final IntStack openers = new IntStack();

  private Jsx(Scanner scanner) {
    this.scanner = scanner;
    text = scanner.text;
    tokens = scanner.tokens;
  }

  private static boolean startsElement(Scanner scanner, int start) {
    int next = Bytes.at(scanner.text, start + 1);
    return !scanner.afterOperand() && (Bytes.isLetter(next) || next == '>' || next == '$');
  }

  private int read(int start) {
    int at = openElement(start, 0);
    while (!modes.isEmpty()) {
      int mode = modes.top();
      int next =
          at >= text.length
              ? FAILED
              : mode == TAG ? inTag(at) : mode == CHILDREN ? child(at) : inHole(at);
      at = next == FAILED ? retreat(at) : next;
    }
    return at;
  }

  /** Gives up the innermost tree of elements, and reads its first angle as an operator. */
  private int retreat(int reached) {
    int opener;
    do {
      modes.pop();
      opener = openers.pop();
    } while (!modes.isEmpty() && (modes.top() < 0 || reached >= text.length));
    int start = tokens.starts[opener];
    if (!scanner.mayRetreat(start, reached)) {
      return reached;
    }
    tokens.count = opener;
    return scanner.operator(start);
  }

  private void enter(int mode) {
    modes.push(mode);
    openers.push(tokens.count);
  }

  private int openElement(int at, int part) {
    enter(TAG);
    return tagName(scanner.add(LESS, Trait.OPEN_PAREN | Trait.GROUP | part, at, at + 1));
  }

  private int closeElement(int slashEnd) {
    int angle = Bytes.skipSpace(text, slashEnd);
    if (Bytes.at(text, angle) != '>') {
      return FAILED;
    }
    modes.pop();
    openers.pop();
    return scanner.add(GREATER, Trait.CLOSE_PAREN | Trait.ENDS, angle, angle + 1);
  }

  /** A component is a name in scope. Other elements, like attributes, are not. */
  private int tagName(int start) {
    int end = nameEnd(start);
    if (end == start) {
      return start;
    }
    return text[start] >= 'a' ? scanner.member(start, end) : scanner.name(start, end, 0);
  }

  private int nameEnd(int start) {
    int end = Bytes.skipWord(text, start);
    while (Bytes.isOneOf(Bytes.at(text, end), "$-.:")) {
      end = Bytes.skipWord(text, end + 1);
    }
    return end;
  }

  private int inTag(int at) {
    int b = text[at];
    if (Bytes.isLetter(b) || b == '$') {
      return scanner.member(at, nameEnd(at));
    }
    return switch (b) {
      case ' ', '\t', '\n', '\r' -> at + 1;
      case '=' -> scanner.add(Words.EQUALS, Trait.PLAIN, at, at + 1);
      case '"', '\'' ->
          scanner.strings.scan(Quote.of(b == '"' ? "\"" : "'", Quote.MULTILINE), at, at + 1);
      case '{' -> openHole(at, 0);
      case '<' -> typeArguments(at);
      case '>' -> {
        modes.setTop(CHILDREN);
        yield scanner.add(GREATER, Trait.PLAIN, at, at + 1);
      }
      case '/' ->
          Bytes.isOneOf(Bytes.at(text, at + 1), "/*")
              ? scanner.step(at)
              : closeElement(scanner.add(SLASH, Trait.PLAIN, at, at + 1));
      default -> FAILED;
    };
  }

  /** As in {@code <List<Row> rows={rows} />}. They make one literal. */
  private int typeArguments(int start) {
    int depth = 0;
    for (int at = start; at < Math.min(text.length, start + 256); at++) {
      depth += text[at] == '<' ? 1 : text[at] == '>' ? -1 : 0;
      if (depth == 0) {
        return tokens.count == openers.top() + 2 ? scanner.literal(start, at + 1) : FAILED;
      }
    }
    return FAILED;
  }

  private int child(int from) {
    int at = Bytes.skipSpace(text, from);
    if (at > from) {
      return at;
    }
    return switch (text[at]) {
      case '{' -> openHole(at, Trait.PART);
      case '<' -> Bytes.at(text, at + 1) == '/' ? closingTag(at) : openElement(at, Trait.PART);
      case '>', '}' -> FAILED;
      default -> prose(at);
    };
  }

  private int closingTag(int at) {
    scanner.add(LESS, Trait.PLAIN, at, at + 1);
    int end = tagName(scanner.add(SLASH, Trait.PLAIN, at + 1, at + 2));
    boolean matches =
        end == at + 2 || tokens.word(tokens.count - 1) == tokens.word(openers.top() + 1);
    return matches ? closeElement(end) : FAILED;
  }

  /** One literal, in which white space does not count. */
  private int prose(int start) {
    long hash = Words.SEED;
    int end = start;
    for (int at = start; at < text.length && !Bytes.isOneOf(text[at], "<>{}"); at++) {
      if (!Bytes.isSpace(text[at])) {
        hash = Words.extend(hash, text[at]);
        end = at + 1;
      }
    }
    return scanner.add(Symbol.of(Symbol.LITERAL, Words.word(hash)), Trait.PROSE, start, end);
  }

  private int openHole(int at, int part) {
    if (part != 0
        && (Bytes.startsWith(text, at, "{\" \"}") || Bytes.startsWith(text, at, "{' '}"))) {
      return at + 5; // A formatter's way to keep a space at the end of a line.
    }
    enter(1);
    return scanner.add(
        Words.OPEN_BRACE, Trait.OPEN_BRACE | Trait.GROUP | Trait.BEFORE_LIST | part, at, at + 1);
  }

  private int inHole(int at) {
    if (text[at] == '<') {
      return startsElement(scanner, at) ? openElement(at, 0) : scanner.operator(at);
    }
    modes.setTop(modes.top() + (text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0));
    if (modes.top() == 0) {
      modes.pop();
      if (openers.pop() == tokens.count - 1) {
        tokens.count--; // It held a comment at most.
        return at + 1;
      }
    }
    return scanner.step(at);
  }
}
