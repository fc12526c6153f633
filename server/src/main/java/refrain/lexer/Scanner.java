package refrain.lexer;

/**
 * Splits one file's bytes into raw tokens. It knows names, numbers and operators itself, and leaves
 * all else to the grammar's {@link Form}s. A character that means nothing in the language is passed
 * over like white space.
 */
final class Scanner {
  private static final int STRIDE = 32;

  final Grammar grammar;
  final byte[] text;
  final String searchable;
  final TokenBuffer tokens;
  final Strings strings;
  final IgnoreMarkers markers;
  final Heredocs heredocs = new Heredocs();

  private final NameTable names;
  private final Lexicon lexicon;
  private final byte[] classes;

  /** {@link Trait#NEWLINE} if a line has ended since the last token, else 0. */
  private int newline = Trait.NEWLINE;

  /** How many more bytes may be read again after a guess went wrong. It keeps the time linear. */
  private long spareBytes;

  Scanner(Grammar grammar, byte[] text, TokenBuffer tokens, NameTable names) {
    this.grammar = grammar;
    this.text = text;
    this.tokens = tokens;
    this.names = names;
    searchable = Bytes.searchable(text);
    markers = new IgnoreMarkers(text);
    lexicon = grammar.lexicon;
    classes = grammar.classes;
    spareBytes = 8L * text.length + 1024;
    strings = new Strings(this);
  }

  void scan() {
    tokens.count = 0;
    boolean hasShebang = searchable.startsWith("#!/") || searchable.startsWith("#! ");
    int at = hasShebang ? Bytes.lineEnd(text, 0) : 0;
    if (grammar.host != null) {
      at = grammar.host.skipToCode(this, at);
    }
    int end = endOfCode();
    while (at < end) {
      at = stride(at, end);
    }
  }

  /** Takes some steps. A method that returns now and then is compiled sooner, and only once. */
  private int stride(int from, int end) {
    int at = from;
    for (int steps = 0; steps < STRIDE && at < end; steps++) {
      at = step(at);
      at += at < end && text[at] == ' ' ? 1 : 0;
    }
    return at;
  }

  private int endOfCode() {
    int at = grammar.lastLine.isEmpty() ? -1 : searchable.indexOf(grammar.lastLine);
    while (at >= 0 && !Bytes.startsLine(text, at)) {
      at = searchable.indexOf(grammar.lastLine, at + 1);
    }
    return at < 0 ? text.length : at;
  }

  /** Scans one token, comment or run of white space, and returns its end. */
  int step(int at) {
    int b = text[at] & 0xFF;
    return switch (classes[b]) {
      case Grammar.LETTER -> word(at);
      case Grammar.BLANK -> blanks(at + 1);
      case Grammar.SINGLE -> single(at, b);
      case Grammar.OPERATOR -> standsAlone(at) ? single(at, b) : other(at);
      case Grammar.LINE_END -> lineEnd(at);
      default -> other(at);
    };
  }

  private int blanks(int from) {
    int at = from;
    while (at < text.length && text[at] == ' ') {
      at++;
    }
    return at;
  }

  private int lineEnd(int at) {
    newline = Trait.NEWLINE;
    return heredocs.arePending() ? heredocs.skipBodies(this, at) : blanks(at + 1);
  }

  private boolean standsAlone(int at) {
    return at + 1 < text.length && grammar.endsOperator[text[at + 1] & 0xFF];
  }

  private int single(int at, int b) {
    int slot = grammar.singles[b];
    return add(lexicon.symbol(slot), lexicon.traits(slot), at, at + 1);
  }

  private int other(int at) {
    byte b = text[at];
    int end = form(at);
    if (end >= 0) {
      return end;
    }
    if (Bytes.isDigit(b) || (b == '.' && Bytes.isDigit(Bytes.at(text, at + 1)) && !touches(at))) {
      return number(at);
    }
    if (b < 0) {
      return Bytes.isNameCharacter(text, at) ? word(at) : Bytes.skipCharacter(text, at);
    }
    if (b == '\\' && Bytes.isLineEnd(Bytes.at(text, at + 1))) {
      return Bytes.skipLineEnd(text, at + 1);
    }
    return grammar.wordParts[b] ? word(at) : operator(at);
  }

  /** Whether an operand ends right here, as before the dot of {@code pair.0}. */
  private boolean touches(int at) {
    return afterOperand() && tokens.ends[tokens.count - 1] == at;
  }

  private int form(int at) {
    for (Form form : grammar.formsAt(text[at])) {
      int end = form.scan(this, at);
      if (end >= 0) {
        return end;
      }
    }
    return -1;
  }

  private int word(int start) {
    byte[] bytes = text;
    boolean[] wordParts = grammar.wordParts;
    long hash = Words.SEED;
    int at = start;
    while (at < bytes.length && wordParts[bytes[at] & 0xFF]) {
      hash = Words.extend(hash, bytes[at++]);
    }
    if (at < bytes.length && grammar.wordTails[bytes[at] & 0xFF]) {
      return unusualWord(start, at);
    }
    return word(hash, start, at);
  }

  /** A word that goes on beyond ASCII, takes a suffix, or may be the prefix of a string. */
  private int unusualWord(int start, int asciiEnd) {
    int end = text[asciiEnd] < 0 ? -1 : form(start);
    if (end >= 0) {
      return end;
    }
    end = asciiEnd;
    while (end < text.length
        && (text[end] < 0 ? Bytes.isNameCharacter(text, end) : grammar.wordParts[text[end]])) {
      end = text[end] < 0 ? Bytes.skipCharacter(text, end) : end + 1;
    }
    if (Bytes.isOneOf(Bytes.at(text, end), grammar.nameSuffixes)
        && Bytes.at(text, end + 1) != '=') {
      end++;
    }
    return word(start, end);
  }

  /** Adds a keyword or a name. */
  int word(int start, int end) {
    return word(Words.hash(text, start, end), start, end);
  }

  private int word(long hash, int start, int end) {
    int slot = lexicon.find(grammar.ignoresCase ? lowerCaseHash(start, end) : hash);
    if (afterDot() && (slot < 0 || newline == 0 || grammar.layout == null)) {
      return add(
          Symbol.of(Symbol.MEMBER, names.word(hash, text, start, end)), Trait.ENDS, start, end);
    }
    int traits = slot < 0 ? Trait.ENDS : lexicon.traits(slot);
    if (slot >= 0 && !Symbol.isName(lexicon.symbol(slot))) {
      if ((traits & Trait.SOFT) == 0 || wordFollows(end)) {
        return add(lexicon.symbol(slot), traits, start, end);
      }
      traits = Trait.ENDS;
    }
    return add(Symbol.of(Symbol.NAME, names.word(hash, text, start, end)), traits, start, end);
  }

  /** Whether a word or a string comes next in the statement, and is no operator. */
  private boolean wordFollows(int from) {
    boolean linesCount = grammar.ending == Grammar.Ending.NEWLINE;
    int next = linesCount ? Bytes.skipBlanks(text, from) : skipSpaceAndComments(from);
    int b = Bytes.at(text, next);
    if (!Bytes.isLetter(b)) {
      return b > 0 && (classes[b] == Grammar.LETTER || b == '"' || b == '\'');
    }
    int slot = lexicon.find(Words.hash(text, next, Bytes.skipWord(text, next)));
    int operator = linesCount ? Trait.INFIX | Trait.JOINS : Trait.INFIX;
    return slot < 0 || (lexicon.traits(slot) & operator) == 0;
  }

  private int skipSpaceAndComments(int from) {
    int at = Bytes.skipSpace(text, from);
    while (searchable.startsWith("//", at) || searchable.startsWith("/*", at)) {
      int end = text[at + 1] == '/' ? Bytes.lineEnd(text, at) : Bytes.find(text, at + 2, "*/") + 2;
      at = Bytes.skipSpace(text, end);
    }
    return at;
  }

  private long lowerCaseHash(int start, int end) {
    long hash = Words.SEED;
    for (int at = start; at < end; at++) {
      byte b = text[at];
      hash = Words.extend(hash, b >= 'A' && b <= 'Z' ? b | 32 : b);
    }
    return hash;
  }

  /** Adds a name, whatever its spelling, which lies {@code margin} bytes inside its two ends. */
  int name(int start, int end, int margin) {
    int from = start + margin;
    int to = end - margin;
    int word = names.word(Words.hash(text, from, to), text, from, to);
    return add(Symbol.of(afterDot() ? Symbol.MEMBER : Symbol.NAME, word), Trait.ENDS, start, end);
  }

  /** Adds a member, whatever its spelling and whatever stands before it. */
  int member(int start, int end) {
    int word = names.word(Words.hash(text, start, end), text, start, end);
    return add(Symbol.of(Symbol.MEMBER, word), Trait.ENDS, start, end);
  }

  private int number(int start) {
    boolean hex = text[start] == '0' && (Bytes.at(text, start + 1) | 32) == 'x';
    int at = start + 1;
    while (continuesNumber(at, hex)) {
      at++;
    }
    return literal(Words.hash(text, start, at), start, at);
  }

  private boolean continuesNumber(int at, boolean hex) {
    int b = Bytes.at(text, at);
    int next = Bytes.at(text, at + 1);
    return switch (b) {
      case '.' -> Bytes.isDigit(next) || (next != '.' && text[at - 1] != '.' && !isMember(at + 1));
      case '+', '-' -> (text[at - 1] | 32) == (hex ? 'p' : 'e') && Bytes.isDigit(next);
      case '\'' -> grammar.splicesLines && next > 0 && Bytes.isWordPart(next);
      default -> b > 0 && Bytes.isWordPart(b);
    };
  }

  /** Tells {@code 1.max} from {@code 1.f} and {@code 1.e5}. */
  private boolean isMember(int at) {
    return Bytes.isLetter(Bytes.at(text, at)) && Bytes.isLetter(Bytes.at(text, at + 1));
  }

  /** Adds the longest operator that starts here, or passes over one byte if none does. */
  int operator(int start) {
    int found = -1;
    int end = start + 1;
    long hash = Words.SEED;
    int limit = Math.min(text.length, start + Grammar.LONGEST_OPERATOR);
    for (int at = start; at < limit && grammar.operatorParts[text[at] & 0xFF]; at++) {
      hash = Words.extend(hash, text[at]);
      int slot = lexicon.find(hash);
      if (slot >= 0) {
        found = slot;
        end = at + 1;
      }
    }
    if (found < 0) {
      return end;
    }
    int traits = lexicon.traits(found);
    boolean suffix =
        Trait.tag(traits) == Trait.AFFIX
            && newline == 0
            && (text[start] == '?' ? !Bytes.isBlank(Bytes.at(text, start - 1)) : afterOperand());
    boolean wildcard = text[start] == '*' && afterDot();
    return add(
        lexicon.symbol(found), suffix || wildcard ? traits | Trait.ENDS : traits, start, end);
  }

  /** Adds a token, and returns its end. */
  int add(int symbol, int traits, int start, int end) {
    tokens.add(symbol, traits | newline, start, end);
    newline = 0;
    return end;
  }

  int literal(int start, int end) {
    return literal(Strings.hash(Words.SEED, text, start, end), start, end);
  }

  int literal(long hash, int start, int end) {
    return add(Symbol.of(Symbol.LITERAL, Words.word(hash)), Trait.ENDS, start, end);
  }

  /** Adds a literal whose end was sought in vain up to {@code reached}. */
  int brokenLiteral(int start, int reached) {
    int end = literal(start, unterminated(start, reached));
    tokens.setTag(tokens.count - 1, Trait.ONE_LINE);
    return end;
  }

  /** Where to end something that is still open at {@code reached}: with its line, if we may. */
  int unterminated(int start, int reached) {
    return mayRetreat(start, reached) ? Math.min(reached, Bytes.lineEnd(text, start)) : reached;
  }

  /** Whether text that was read up to {@code reached} may be read again in another way. */
  boolean mayRetreat(int start, int reached) {
    spareBytes -= reached - start;
    return spareBytes >= 0;
  }

  /** Passes over a comment, and returns its end. */
  int comment(int start, int end) {
    markers.read(start, end);
    for (int at = start; at < end && newline == 0; at++) {
      newline = Bytes.isLineEnd(text[at]) ? Trait.NEWLINE : 0;
    }
    return end;
  }

  /** A statement can end with {@code return}, yet that is no operand. */
  boolean afterOperand() {
    return tokens.has(tokens.count - 1, Trait.ENDS) && tokens.tag(tokens.count - 1) != Trait.ASSIGN;
  }

  boolean afterDot() {
    return tokens.has(tokens.count - 1, Trait.DOT);
  }

  /** Whether the next token is the first of its line. */
  boolean atLineStart() {
    return newline != 0;
  }
}
