package refrain.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Finds git's view of the folders above the roots, each once however many roots share it. */
final class GitFolders {
  private final Map<Path, Folder> known = new HashMap<>();
  private final Map<String, String> environment;
  private final Consumer<String> warnings;

  GitFolders(Map<String, String> environment, Consumer<String> warnings) {
    this.environment = environment;
    this.warnings = warnings;
  }

  Folder withOwnRules(Folder folder, Path path) {
    return folder.withOwnRules(path, environment, warnings);
  }

  /** A folder, given by its real path, with the rules from the top of its repository down. */
  synchronized Folder at(Path real) {
    var unknown = new ArrayDeque<Path>();
    Folder folder = null;
    for (Path path = real; path != null; path = path.getParent()) {
      folder = known.get(path);
      if (folder != null) {
        break;
      }
      unknown.push(path);
      if (Files.exists(path.resolve(".git"))) {
        break;
      }
    }
    for (Path path : unknown) {
      Folder bare = folder == null ? Folder.OUTSIDE : folder.child(path.getFileName().toString());
      folder = withOwnRules(bare, path);
      known.put(path, folder);
    }
    return folder == null ? Folder.OUTSIDE : folder;
  }
}
