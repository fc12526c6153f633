package refrain.lexer;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A programming language. Safe to use from any thread. */
public final class Language {
  private final String name;
  private final String family;
  private final String lineComment;
  private final List<String> extensions;

  /** Built at first use, since a run meets few of the languages. */
  private volatile @Nullable Grammar grammar;

  Language(String name, String family, String lineComment, String... extensions) {
    this.name = name;
    this.family = family;
    this.lineComment = lineComment;
    this.extensions = List.of(extensions);
  }

  /** In lower case, as {@code java} or {@code cpp}. */
  public String name() {
    return name;
  }

  /** Equal for languages whose code can match, as JavaScript and TypeScript. */
  public String family() {
    return family;
  }

  /** What starts a comment that runs to the end of the line. */
  public String lineComment() {
    return lineComment;
  }

  /** The endings of its files' names, in lower case and without the dot. */
  public List<String> extensions() {
    return extensions;
  }

  /** Whether a word is reserved, and so cannot be a name. */
  public boolean isKeyword(String word) {
    Grammar rules = grammar();
    int slot =
        rules.lexicon.find(Words.hash(rules.ignoresCase ? word.toLowerCase(Locale.ROOT) : word));
    if (slot < 0) {
      return false;
    }
    int symbol = rules.lexicon.symbol(slot);
    return !Symbol.isName(symbol)
        && (rules.lexicon.traits(slot) & Trait.SOFT) == 0
        && Symbol.kind(symbol) != Symbol.PUNCTUATION;
  }

  /** Lexes any bytes, in linear time. Columns are right if they are UTF-8. */
  public Tokens lex(byte[] utf8) {
    return Lexer.lex(grammar(), utf8);
  }

  private Grammar grammar() {
    Grammar built = grammar;
    if (built == null) {
      built = Languages.define(name).finish();
      grammar = built;
    }
    return built;
  }

  @Override
  public String toString() {
    return name;
  }
}
