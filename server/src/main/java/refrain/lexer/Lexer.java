package refrain.lexer;

import java.util.Arrays;

/** Runs the stages over one file after another. Each thread has its own, for its buffers. */
final class Lexer {
  /** Buffers that one large file has stretched beyond this many tokens are not kept. */
  private static final int LARGEST_KEPT = 1 << 17;

  private static final ThreadLocal<Lexer> OF_THREAD = new ThreadLocal<>();

  private final TokenBuffer one = new TokenBuffer();
  private final TokenBuffer other = new TokenBuffer();
  private final NameTable names = new NameTable();

  private Lexer() {}

  static Tokens lex(Grammar grammar, byte[] text) {
    Lexer lexer = OF_THREAD.get();
    if (lexer == null) {
      lexer = new Lexer();
      OF_THREAD.set(lexer);
    }
    try {
      return lexer.run(grammar, text);
    } finally {
      if (Math.max(lexer.one.symbols.length, lexer.other.symbols.length) > LARGEST_KEPT) {
        OF_THREAD.remove();
      }
    }
  }

  private Tokens run(Grammar grammar, byte[] text) {
    names.clear();
    Splices splices = grammar.splicesLines ? new Splices(text) : null;
    Scanner scanner = new Scanner(grammar, splices == null ? text : splices.joined(), one, names);
    scanner.scan();
    TokenBuffer in = one;
    TokenBuffer out = other;
    if (grammar.layout != null) {
      in = other;
      out = one;
      in.count = 0;
      grammar.layout.rewrite(text, one, in);
    }
    Brackets.pair(in, grammar.braces != Braces.LISTS);
    Statements.mark(grammar, in, out);
    Calls.mark(grammar, out);
    if (grammar.layout == Layout.SQL) {
      Sections.mark(out);
    }
    scanner.markers.apply(out);
    if (splices != null) {
      splices.restore(out);
    }
    return new Tokens(
        Arrays.copyOf(out.symbols, out.count),
        new Positions(
            text, text == scanner.text ? scanner.searchable : Bytes.searchable(text), out),
        names.spellings(),
        grammar.lexicon,
        scanner.markers.wholeFile());
  }
}
