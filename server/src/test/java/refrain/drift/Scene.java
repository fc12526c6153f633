package refrain.drift;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import refrain.clones.Clone;
import refrain.clones.CloneSearch;
import refrain.clones.Criteria;
import refrain.clones.Kind;
import refrain.lexer.Languages;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** Some files as they were, and as they are after a test's edits. */
final class Scene {
  private final Map<String, SourceFile> before = new LinkedHashMap<>();
  private final Map<String, SourceFile> now = new HashMap<>();
  private final Map<SourceFile, String> texts = new HashMap<>();
  private Set<Kind> kinds = Set.of(Kind.EXACT, Kind.RENAMED);

  static SourceFile lex(String name, String text) {
    return SourceFile.of(Path.of(name), Languages.forFileName(name), Text.of(text));
  }

  Scene with(String name, String text) {
    set(name, text);
    before.put(name, now.get(name));
    return this;
  }

  Scene withNearClones() {
    kinds = Set.of(Kind.EXACT, Kind.RENAMED, Kind.NEAR);
    return this;
  }

  Scene set(String name, String text) {
    now.put(name, lex(name, text));
    texts.put(now.get(name), text);
    return this;
  }

  Scene replace(String name, String old, String replacement) {
    assertNotEquals(-1, text(name).indexOf(old), old);
    return set(name, text(name).replace(old, replacement));
  }

  Scene delete(String name) {
    now.remove(name);
    return this;
  }

  String text(String name) {
    return texts.get(now.get(name));
  }

  List<Clone> clonesBefore() {
    return clones(List.copyOf(before.values()));
  }

  List<Clone> clonesNow() {
    return clones(List.copyOf(now.values()));
  }

  /** As a gate sees it: all old versions against each other. */
  List<Divergence> divergences() {
    return Drift.find(clonesBefore(), file -> now.get(name(file)));
  }

  /** As an editor may see it: one file's old version against the others as they are now. */
  List<Divergence> divergencesIn(String name) {
    var files = new HashMap<>(now);
    files.put(name, before.get(name));
    return Drift.findIn(
        now.get(name), clones(List.copyOf(files.values())), file -> now.get(name(file)));
  }

  Transfer apply(Divergence divergence) {
    Transfer transfer = divergence.transfer(file -> Text.of(texts.get(file)));
    var edited = new HashMap<SourceFile, StringBuilder>();
    for (int i = transfer.edits().size() - 1; i >= 0; i--) {
      Edit edit = transfer.edits().get(i);
      Text text = Text.of(texts.get(edit.file()));
      int start = text.slice(new Range(text.position(0), edit.range().start())).length();
      edited
          .computeIfAbsent(edit.file(), file -> new StringBuilder(texts.get(file)))
          .replace(start, start + text.slice(edit.range()).length(), edit.text());
    }
    edited.forEach((file, text) -> set(name(file), text.toString()));
    return transfer;
  }

  /** As in "A.java:3 -> [B.java]". */
  static List<String> describe(List<Divergence> divergences) {
    return divergences.stream()
        .map(
            divergence ->
                name(divergence.file())
                    + ":"
                    + divergence.range().start().line()
                    + " -> "
                    + divergence.siblings().stream().map(copy -> name(copy.file())).toList())
        .toList();
  }

  private static String name(SourceFile file) {
    return file.path().getFileName().toString();
  }

  private List<Clone> clones(List<SourceFile> files) {
    var criteria = new Criteria(kinds, OptionalInt.of(30), OptionalInt.of(3), 2);
    return CloneSearch.all(files, criteria).clones();
  }
}
