package refrain.search;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Language;
import refrain.lexer.Languages;
import refrain.lexer.Tokens;
import refrain.workspace.SourceFile;

/** The documents of a corpus that are code, each beside a snippet as its language reads it. */
final class CodeFiles {
  /** Is told of documents from several threads at once. The scratch is that thread's own. */
  interface Visitor {
    void visit(int document, Tokens tokens, CodePattern pattern, Shapes scratch);
  }

  private final Corpus corpus;
  private final Cancellation cancellation;
  private final @Nullable Language[] languages;
  private final IdentityHashMap<Language, CodePattern> patterns = new IdentityHashMap<>();

  CodeFiles(Corpus corpus, byte[] snippet, int leastTokens, Cancellation cancellation) {
    this.corpus = corpus;
    this.cancellation = cancellation;
    this.languages = new Language[corpus.documents().size()];
    for (int index = 0; index < languages.length; index++) {
      SourceFile known = known(index);
      Language language =
          known != null ? known.language() : languageOf(corpus.documents().get(index).path());
      languages[index] = language;
      if (language != null && !patterns.containsKey(language)) {
        cancellation.check();
        patterns.put(language, new CodePattern(new CodeSnippet(snippet, language), leastTokens));
      }
    }
    if (patterns.isEmpty()) {
      corpus.warn("matching under any names reads only code, and no file searched is code");
    }
  }

  private static @Nullable Language languageOf(Path path) {
    return Languages.forFileName(String.valueOf(path.getFileName()));
  }

  /** The snippet in each language that the corpus has. */
  Map<Language, CodePattern> patterns() {
    return patterns;
  }

  @Nullable CodePattern pattern(int document) {
    return patterns.get(languages[document]);
  }

  /** Text in memory may be newer than the tokens that are known for its path. */
  private @Nullable SourceFile known(int index) {
    Document document = corpus.documents().get(index);
    return document instanceof Document.Held ? null : corpus.knownCode().file(document.path());
  }

  /** Visits the documents that may hold a match. */
  void forEach(Predicate<SourceFile> ruledOut, Visitor visitor) {
    Parallel.forEach(
        languages.length,
        () -> {
          TextReader reader = corpus.reader();
          Shapes scratch = new Shapes();
          return index -> {
            CodePattern pattern = pattern(index);
            if (pattern != null && pattern.length() > 0 && mayMatch(index, pattern, ruledOut)) {
              cancellation.check();
              visitor.visit(index, tokens(index, reader), pattern, scratch);
            }
          };
        });
  }

  private boolean mayMatch(int index, CodePattern pattern, Predicate<SourceFile> ruledOut) {
    SourceFile known = known(index);
    if (known != null) {
      return !ruledOut.test(known);
    }
    HashBits signature =
        corpus.documents().get(index) instanceof Document.Stored stored
            ? stored.shard().signatures().get(stored.number())
            : null;
    return signature == null || pattern.mayOccurIn(signature);
  }

  /** The tokens of a document that is code. */
  Tokens tokens(int index, TextReader reader) {
    SourceFile known = known(index);
    if (known != null) {
      return known.tokens();
    }
    Document document = corpus.documents().get(index);
    reader.read(document);
    Tokens tokens = Objects.requireNonNull(languages[index]).lex(reader.keep());
    if (document instanceof Document.Stored stored
        && corpus.knownCode() != KnownCode.NONE
        && stored.shard().signatures().get(stored.number()) == null) {
      stored.shard().signatures().set(stored.number(), Shapes.signature(tokens.symbols()));
    }
    return tokens;
  }
}
