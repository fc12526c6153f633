package refrain.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a git repository says of its files outside the work tree's own folders. */
final class Repository {
  private final Path gitFolder;
  private final GitConfig config;
  private final IgnoreRules rules;
  private final Attributes attributes;
  private final Consumer<String> warnings;
  private @Nullable GitIndex index;

  private Repository(
      Path top, Path gitFolder, Map<String, String> environment, Consumer<String> warnings) {
    this.gitFolder = gitFolder;
    this.warnings = warnings;
    // A linked work tree has its own index, and shares the rest.
    Path shared = follow(gitFolder.resolve("commondir"), "", warnings);
    Path common = shared == null ? gitFolder : shared;
    config = new GitConfig(gitFolder, common, environment, warnings);
    Path excludes = config.excludesFile(top);
    rules =
        IgnoreRules.NONE
            .with(
                excludes == null ? List.of() : GitFiles.lines(excludes, warnings), 0, ignoreCase())
            .with(GitFiles.lines(common.resolve("info/exclude"), warnings), 0, ignoreCase());
    attributes =
        Attributes.NONE.with(
            GitFiles.lines(common.resolve("info/attributes"), warnings), 0, ignoreCase());
  }

  /** The repository whose work tree starts at this folder, if there is one. */
  static @Nullable Repository at(
      Path top, Map<String, String> environment, Consumer<String> warnings) {
    Path dotGit = top.resolve(".git");
    Path gitFolder = Files.isDirectory(dotGit) ? dotGit : follow(dotGit, "gitdir: ", warnings);
    return gitFolder == null ? null : new Repository(top, gitFolder, environment, warnings);
  }

  /** The folder that a one-line file points to. */
  private static @Nullable Path follow(Path file, String prefix, Consumer<String> warnings) {
    List<String> lines = GitFiles.lines(file, warnings);
    if (lines.isEmpty() || !lines.get(0).startsWith(prefix)) {
      return null;
    }
    String target = GitFiles.fromBytes(lines.get(0).substring(prefix.length()));
    return GitFiles.resolve(file.resolveSibling(""), target);
  }

  boolean ignoreCase() {
    return config.ignoreCase();
  }

  /** The rules that every {@code .gitignore} overrides. */
  IgnoreRules rules() {
    return rules;
  }

  /** The attributes that override every {@code .gitattributes}. */
  Attributes attributes() {
    return attributes;
  }

  /** Whether a path or any below it is tracked. The index is read when first needed. */
  synchronized boolean tracks(String[] names) {
    if (index == null) {
      index = new GitIndex(gitFolder, config.hashBytes(), warnings);
    }
    return index.tracks(String.join("/", names));
  }
}
