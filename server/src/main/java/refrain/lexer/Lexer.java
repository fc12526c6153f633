package refrain.lexer;

import java.lang.ref.WeakReference;
import java.util.Arrays;

/** Runs the stages over one file after another. Each thread has its own, for its buffers. */
final class Lexer {
  /** Held weakly, since one large file stretches the buffers for good. */
  private static final ThreadLocal<WeakReference<Lexer>> OF_THREAD = new ThreadLocal<>();

  private final TokenBuffer one = new TokenBuffer();
  private final TokenBuffer other = new TokenBuffer();
  private final NameTable names = new NameTable();

  private Lexer() {}

  static Tokens lex(Grammar grammar, byte[] text) {
    WeakReference<Lexer> kept = OF_THREAD.get();
    Lexer lexer = kept == null ? null : kept.get();
    if (lexer == null) {
      lexer = new Lexer();
      OF_THREAD.set(new WeakReference<>(lexer));
    }
    return lexer.run(grammar, text);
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
