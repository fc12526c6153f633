package refrain.lexer;

import java.util.Arrays;
import refrain.lexer.Grammar.Ending;

/**
 * Copies tokens whose brackets are paired, and marks the statements. On the way it adds the
 * semicolons that line ends stand for, and drops imports and trailing commas.
 *
 * <p>A statement closes at its semicolon or at the brace of its own block. Where it has neither, it
 * gets a virtual semicolon. That is why no two statements close at one token.
 */
final class Statements {
  private static final int STRIDE = 32;
  private static final int AWAIT = Words.word("await");

  private final Grammar grammar;
  private final TokenBuffer in;
  private final TokenBuffer out;
  private final Lists lists;
  private final boolean infersSemicolons;
  private final boolean hasKeys;

  private Frame[] frames = new Frame[16];
  private int depth;
  private Frame frame = new Frame();

  /** The token of the input that is being read. */
  private int at;

  /** The token before it, preprocessor lines aside. */
  private int before = -1;

  /** Whether a statement can end with that token. */
  private boolean canEnd;

  private Statements(Grammar grammar, TokenBuffer in, TokenBuffer out) {
    this.grammar = grammar;
    this.in = in;
    this.out = out;
    lists = new Lists(grammar, out);
    infersSemicolons = grammar.ending != Ending.SEMICOLON;
    hasKeys = grammar.afterKey >= 0 || grammar.afterArgumentName >= 0;
    frames[0] = frame;
    enter(true, -1, in.count);
  }

  static void mark(Grammar grammar, TokenBuffer in, TokenBuffer out) {
    out.count = 0;
    new Statements(grammar, in, out).readAll();
  }

  private void readAll() {
    while (at < in.count) {
      stride();
    }
    for (; depth >= 0; depth--) {
      frame = frames[depth];
      terminate();
    }
  }

  /** Reads some tokens. A method that returns now and then is compiled sooner, and only once. */
  private void stride() {
    for (int limit = Math.min(in.count, at + STRIDE); at < limit; at++) {
      read();
      copyPlain();
    }
  }

  /** Most tokens go on with a statement and call for no decision. Copies those that come next. */
  private void copyPlain() {
    boolean mayDecide = frame.isBlock ? frame.first < 0 : hasKeys;
    if (mayDecide || frame.last >= 0 || grammar.ending == Ending.JUXTAPOSITION) {
      return;
    }
    int deciding = infersSemicolons || frame.endsWithLine ? Trait.TAG | Trait.NEWLINE : Trait.TAG;
    int end = out.copyUntil(in, at + 1, deciding);
    if (end > at + 1) {
      at = end - 1;
      before = at;
      canEnd = (in.traits[at] & Trait.ENDS) != 0;
    }
  }

  private void read() {
    if (hasKeys && !frame.isBlock) {
      noteKey();
    }
    int traits = in.traits[at];
    int tag = Trait.tag(traits);
    if (tag == Trait.DIRECTIVE) {
      copyDirective();
      return;
    }
    if (at == frame.closer) {
      closeBracket();
    } else {
      if (infersSemicolons || frame.endsWithLine || tag == Trait.CLAUSE) {
        endBefore(traits, tag);
      }
      if (frame.isBlock && frame.first < 0 && !begin(tag)) {
        return;
      }
      canEnd = (traits & Trait.ENDS) != 0;
      out.copy(in, at, traits);
      if (tag != Trait.PLAIN) {
        readTagged(tag);
      }
    }
    if (at == frame.last) {
      close();
    }
    before = at;
  }

  private void noteKey() {
    int tag = in.tag(before);
    boolean beginsItem =
        before == frame.opener
            || tag == Trait.COMMA
            || tag == Trait.SEMICOLON
            || (canEnd && in.has(at, Trait.NEWLINE) && isTypeLiteral());
    if (beginsItem && Keys.isKey(grammar, in, at, frame, frames[depth - 1])) {
      in.setKind(at, Symbol.MEMBER);
      in.traits[at] = (in.traits[at] & Trait.NEWLINE) | Trait.ENDS;
    }
  }

  private void copyDirective() {
    if (frame.endsWithLine) {
      terminate();
    }
    int first = out.count;
    for (; in.tag(at) != Trait.SEMICOLON; at++) {
      out.copy(in, at, Trait.PLAIN);
    }
    out.addVirtual(Words.SEMICOLON, Trait.PLAIN);
    out.symbols[first] |= Symbol.STATEMENT;
    out.symbols[out.count - 1] |= Symbol.CLOSES;
  }

  /** Ends the open statement if this token cannot be part of it. */
  private void endBefore(int traits, int tag) {
    boolean newline = (traits & Trait.NEWLINE) != 0;
    boolean apart =
        infersSemicolons
            && canEnd
            && (newline || grammar.ending == Ending.JUXTAPOSITION)
            && (traits & (Trait.INFIX | Trait.JOINS)) == 0
            && tag != Trait.SEMICOLON;
    if (!frame.isBlock) {
      if (apart && tag != Trait.CLAUSE && isTypeLiteral()) {
        lists.separate(Words.SEMICOLON);
      }
    } else if (tag == Trait.CLAUSE) {
      // In Python's "if a if b else c:", the else is part of the header.
      boolean inHeader = grammar.layout == Layout.PYTHON;
      if ((frame.isControl && !inHeader) || in.tag(at + 1) == Trait.ARROW) {
        terminate();
      }
    } else if (frame.last < 0
        && (apart || (newline && frame.endsWithLine && tag != Trait.OPEN_BRACE))) {
      terminate();
    }
  }

  /** TypeScript's braces that are not blocks may hold members, which end as statements do. */
  private boolean isTypeLiteral() {
    return grammar.braces == Braces.JAVASCRIPT
        && in.tag(frame.opener) == Trait.OPEN_BRACE
        && !in.has(frame.opener, Trait.GROUP);
  }

  /** Opens a statement at this token. False if the token is to be dropped instead. */
  private boolean begin(int tag) {
    if (tag == Trait.SEMICOLON && (infersSemicolons || in.starts[at] == in.ends[at])) {
      return false;
    }
    boolean endsDo = tag == Trait.WHILE && frame.afterDo;
    frame.first = out.count;
    frame.head = at;
    frame.last = Prefixes.last(grammar, in, at);
    frame.isControl = tag >= Trait.HEAD && tag <= Trait.WHILE && !endsDo;
    if (frame.last >= 0 || (tag == Trait.ATTRIBUTE && grammar.layout != null)) {
      frame.role = Symbol.PREFIX;
    } else {
      frame.role = tag == Trait.CLAUSE || endsDo ? Symbol.CLAUSE : Symbol.STATEMENT;
    }
    return true;
  }

  /** Acts on the token that was just copied. */
  private void readTagged(int tag) {
    switch (tag) {
      case Trait.OPEN_PAREN, Trait.OPEN_SQUARE, Trait.OPEN_BRACE -> openBracket();
      case Trait.SEMICOLON -> semicolon();
      case Trait.COMMA -> comma();
      case Trait.ASSIGN ->
          frame.isExpression |= frame.angles == 0 && in.tag(before) != Trait.DECLARES;
      default -> readRare(tag);
    }
  }

  private void readRare(int tag) {
    switch (tag) {
      case Trait.COLON -> colon();
      case Trait.ARROW -> arrow();
      case Trait.QUESTION -> frame.questions++;
      case Trait.LESS -> frame.angles++;
      case Trait.GREATER -> {
        canEnd = frame.angles > 0;
        frame.angles = Math.max(0, frame.angles - 1);
      }
      case Trait.HEAD, Trait.CLAUSE, Trait.WHILE -> frame.awaitsBlock = true;
      case Trait.DO -> frame.hasDo = true;
      case Trait.DECLARES, Trait.STRUCT, Trait.ENUM -> {
        // "enum class" is an enum still.
        frame.declares = in.tag(before) == Trait.ENUM ? Trait.ENUM : tag;
        frame.awaitsBlock |= tag == Trait.DECLARES;
      }
      case Trait.ONE_LINE -> frame.endsWithLine = true;
      case Trait.LAMBDA -> frame.hasLambda = true;
      case Trait.PROSE -> out.markPart(out.count - 1, out.count - 1);
      default -> {}
    }
  }

  private void semicolon() {
    if (!frame.isBlock) {
      if (isTypeLiteral()) {
        comma();
      }
    } else if (!(grammar.braces == Braces.GO && frame.isControl && frame.awaitsBlock)) {
      close();
    }
  }

  private void comma() {
    // Rust's "where A: B, {" has a trailing comma too.
    boolean endsBounds =
        grammar.braces == Braces.RUST
            && frame.isBlock
            && frame.head < at
            && in.tag(at + 1) == Trait.OPEN_BRACE;
    if ((at + 1 == frame.closer && frame.first != out.count - 1) || endsBounds) {
      out.count--;
    } else if (!frame.isBlock && (frame.angles == 0 || !in.has(frame.opener, Trait.HOLDS_BODY))) {
      lists.noteSeparator();
      frame.reset();
    }
  }

  private void colon() {
    frame.hasLambda = false;
    if (frame.questions > 0) {
      frame.questions--;
    } else if (frame.isBlock
        && in.tag(frame.head) == Trait.CASE
        && grammar.braces != Braces.LISTS
        && (grammar.hasLabels || !grammar.hasTrailingLambdas)) {
      closeAsPrefix();
    }
  }

  private void arrow() {
    int head = in.tag(frame.head);
    boolean endsLabel =
        head == Trait.CASE
            || grammar.layout == Layout.SQL
            || (head == Trait.LABEL && frame.head == before);
    boolean endsParameters =
        grammar.hasTrailingLambdas
            && frame.declares == 0
            && !frame.isExpression
            && (!frame.isControl || frame.head == before);
    if (frame.isBlock && (endsLabel || endsParameters) && frame.last < 0) {
      closeAsPrefix();
    } else if (grammar.braces == Braces.JAVASCRIPT) {
      frame.isExpression = true;
    }
  }

  private void openBracket() {
    boolean isBlock = grammar.braces.isBlock(in, at, before, frame);
    if (in.tag(at) == Trait.OPEN_PAREN && frame.declares != Trait.DECLARES && !isBlock) {
      frame.declares = 0; // "struct a f() {" declares a function.
    }
    out.partners[out.count - 1] = -1;
    if (++depth == frames.length) {
      frames = Arrays.copyOf(frames, depth * 2);
    }
    if (frames[depth] == null) {
      frames[depth] = new Frame();
    }
    frame = frames[depth];
    enter(isBlock, at, in.partners[at]);
  }

  private void enter(boolean isBlock, int opener, int closer) {
    frame.reset();
    frame.isBlock = isBlock;
    frame.opener = opener;
    frame.closer = closer;
    frame.outputOpener = out.count - 1;
    frame.firstComma = lists.separators();
    frame.afterDo = false;
    frame.hasLambda = false;
  }

  private void closeBracket() {
    Frame inner = frame;
    if (inner.isBlock) {
      terminate();
    } else {
      lists.close(inner);
    }
    out.copy(in, at, in.traits[at]);
    out.partners[inner.outputOpener] = out.count - 1;
    if (in.has(inner.opener, Trait.PART)) {
      out.markPart(inner.outputOpener, out.count - 1);
    }
    frame = frames[--depth];
    canEnd = in.has(at, Trait.ENDS);
    if (in.tag(at) == Trait.CLOSE_BRACE) {
      afterBrace(inner);
    } else if (infersSemicolons && in.tag(at) == Trait.CLOSE_PAREN) {
      // In "for await (", the keyword stands one further back.
      int keyword = in.tag(inner.opener - (in.word(inner.opener - 1) == AWAIT ? 2 : 1));
      canEnd &= keyword != Trait.HEAD && !(keyword == Trait.WHILE && frame.isControl);
    }
  }

  /** Decides whether a closing brace ends the statement or the item that it stands in. */
  private void afterBrace(Frame inner) {
    boolean isBody = inner.isBlock && in.tag(inner.opener - 1) != Trait.STRUCT;
    if (isBody && frame.isControl && frame.awaitsBlock && grammar.hasBareHeaders) {
      frame.isExpression = false;
    }
    frame.awaitsBlock &= !isBody;
    if (grammar.braces == Braces.GO && !inner.isBlock) {
      frame.declares = 0; // The literal of an anonymous struct is over.
    }
    if (!frame.isBlock) {
      if (grammar.braces == Braces.RUST
          && in.tag(inner.opener - 1) == Trait.ARROW
          && at + 1 != frame.closer
          && !in.has(at + 1, Trait.INFIX)) {
        lists.separate(Words.COMMA);
      }
    } else if (frame.last < 0 && BraceEnds.endsStatement(grammar, in, inner, frame)) {
      close();
    } else if (infersSemicolons && inner.isBlock && BraceEnds.wordFollows(in, at)) {
      terminate();
    }
  }

  /** Ends the open statement, if there is one, with a virtual semicolon. */
  private void terminate() {
    if (frame.first >= 0) {
      out.addVirtual(Words.SEMICOLON, Trait.SEMICOLON);
      close();
    }
  }

  private void closeAsPrefix() {
    frame.role = Symbol.PREFIX;
    close();
  }

  private void close() {
    if (in.has(frame.head, Trait.IMPORT) && grammar.imports.isImport(out, frame.first)) {
      out.count = frame.first;
    } else {
      out.symbols[frame.first] |= frame.role;
      out.symbols[out.count - 1] |= Symbol.CLOSES;
    }
    frame.afterDo = frame.hasDo;
    frame.reset();
  }
}
