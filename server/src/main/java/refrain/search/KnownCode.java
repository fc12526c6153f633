package refrain.search;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refrain.clones.CloneIndex;
import refrain.clones.Copy;
import refrain.lexer.Language;
import refrain.workspace.SourceFile;

/**
 * What the clone index knows at one moment: the tokens of its files, and from its parameterized
 * suffix tree, which of them can hold a snippet. It saves renamed search work, and changes no
 * answer. It is made on the index's thread, and can then be used on any.
 */
public final class KnownCode {
  static final KnownCode NONE = new KnownCode();

  private final Map<Path, SourceFile> files = new HashMap<>();

  /** For the languages in which the tree could look the snippet up. */
  private final Map<Language, Set<SourceFile>> candidates = new HashMap<>();

  private KnownCode() {}

  /** For queries of this corpus about this snippet. */
  public static KnownCode of(CloneIndex index, Corpus corpus, String snippet) {
    KnownCode known = new KnownCode();
    Set<Language> languages = new HashSet<>();
    for (Document document : corpus.documents()) {
      SourceFile file = index.file(document.path());
      if (file != null) {
        known.files.put(document.path(), file);
        languages.add(file.language());
      }
    }
    byte[] text = Utf8.of(snippet);
    for (Language language : languages) {
      known.lookUp(new CodeSnippet(text, language), language, index);
    }
    return known;
  }

  private void lookUp(CodeSnippet snippet, Language language, CloneIndex index) {
    CodeSnippet.Anchor anchor = snippet.anchor();
    int from = snippet.offset() + anchor.from();
    CloneIndex.Candidates found =
        anchor.length() == 0
            ? null
            : index.candidates(language, snippet.framed(), from, from + anchor.length());
    if (found != null) {
      Set<SourceFile> possible = new HashSet<>(found.unindexed());
      for (Copy start : found.starts()) {
        possible.add(start.file());
      }
      candidates.put(language, possible);
    }
  }

  @Nullable SourceFile file(Path path) {
    return files.get(path);
  }

  /** Whether one of its files surely does not hold all of the snippet. */
  boolean rulesOut(SourceFile file) {
    Set<SourceFile> possible = candidates.get(file.language());
    return possible != null && !possible.contains(file);
  }
}
