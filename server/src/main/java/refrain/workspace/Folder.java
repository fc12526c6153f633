package refrain.workspace;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Git's view of one folder: the rules in force for its entries.
 *
 * @param names the way down from the top of the repository, or of the file system, one char a byte
 * @param ignored the folder is ignored, so only its tracked files count
 */
record Folder(
    String[] names,
    @Nullable Repository repository,
    IgnoreRules rules,
    Attributes attributes,
    boolean ignored) {
  static final Folder OUTSIDE =
      new Folder(new String[0], null, IgnoreRules.NONE, Attributes.NONE, false);

  static String[] namesOf(Path path) {
    String[] names = new String[path.getNameCount()];
    for (int i = 0; i < names.length; i++) {
      names[i] = path.getName(i).toString();
    }
    return names;
  }

  static String[] append(String[] names, String name) {
    String[] longer = Arrays.copyOf(names, names.length + 1);
    longer[names.length] = name;
    return longer;
  }

  /** Whether git leaves out this entry. */
  boolean ignores(String name, boolean folder) {
    String[] entry = entry(name);
    return (ignored || rules.ignores(entry, folder))
        && (repository == null || !repository.tracks(entry));
  }

  Generated generated(String name) {
    String[] entry = entry(name);
    Generated value = repository == null ? null : repository.attributes().of(entry);
    value = value == null ? attributes.of(entry) : value;
    return value == null ? Generated.UNSPECIFIED : value;
  }

  /** A subfolder, before its own files are read. */
  Folder child(String name) {
    String[] entry = entry(name);
    return new Folder(entry, repository, rules, attributes, ignored || rules.ignores(entry, true));
  }

  /** This folder as if no rule above it existed. The repository has no say in what it ignores. */
  Folder unignored() {
    return new Folder(names, null, IgnoreRules.NONE, attributes, false);
  }

  /** This folder with what its {@code .git}, {@code .gitignore} and {@code .gitattributes} say. */
  Folder withOwnRules(Path path, Map<String, String> environment, Consumer<String> warnings) {
    Repository own = Repository.at(path, environment, warnings);
    Folder base =
        own == null ? this : new Folder(new String[0], own, own.rules(), Attributes.NONE, false);
    boolean ignoreCase = base.repository != null && base.repository.ignoreCase();
    int depth = base.names.length;
    return new Folder(
        base.names,
        base.repository,
        base.rules.with(lines(path.resolve(".gitignore"), warnings), depth, ignoreCase),
        base.attributes.with(lines(path.resolve(".gitattributes"), warnings), depth, ignoreCase),
        base.ignored);
  }

  /** Git follows no link to such a file. */
  private static List<String> lines(Path file, Consumer<String> warnings) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        ? GitFiles.lines(file, warnings)
        : List.of();
  }

  private String[] entry(String name) {
    return append(names, GitFiles.asBytes(name));
  }
}
