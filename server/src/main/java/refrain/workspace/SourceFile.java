package refrain.workspace;

import java.nio.file.Path;
import refrain.lexer.Language;
import refrain.lexer.Tokens;
import refrain.text.Text;

/** One version of one file, as tokens. It keeps no text, and equals only itself. */
public final class SourceFile implements Loaded {
  private final Path path;
  private final Language language;
  private final Tokens tokens;

  public SourceFile(Path path, Language language, Tokens tokens) {
    this.path = path.toAbsolutePath().normalize();
    this.language = language;
    this.tokens = tokens;
  }

  public static SourceFile of(Path path, Language language, Text text) {
    return new SourceFile(path, language, language.lex(text.utf8()));
  }

  /** Absolute and normalised. */
  public Path path() {
    return path;
  }

  public Language language() {
    return language;
  }

  public Tokens tokens() {
    return tokens;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
