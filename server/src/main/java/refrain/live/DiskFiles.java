package refrain.live;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import refrain.lexer.Languages;
import refrain.workspace.FoundFile;

/**
 * The source files on disk, as last seen. An event may name only a folder, so what changed is found
 * by comparing a new walk with this.
 */
final class DiskFiles {
  /** Keyed by the path as a string, under which a folder's files are neighbours. */
  private final NavigableMap<String, FoundFile> seen = new TreeMap<>();

  void clear() {
    seen.clear();
  }

  /** Takes a walk of everything, and returns the files that came, went or changed. */
  Set<Path> replaceAll(Collection<FoundFile> found) {
    Map<String, FoundFile> before = new HashMap<>(seen);
    seen.clear();
    return add(found, before);
  }

  /** The same for a walk of one file or folder. */
  Set<Path> replace(Path path, Collection<FoundFile> found) {
    String name = path.toString();
    Map<String, FoundFile> below =
        seen.subMap(name + File.separatorChar, name + (char) (File.separatorChar + 1));
    Map<String, FoundFile> before = new HashMap<>(below);
    below.clear();
    FoundFile own = seen.remove(name);
    Set<Path> changed = add(found, before);
    // A file that an event names has changed, even if its size and time have not.
    if (own != null) {
      changed.add(path);
    }
    return changed;
  }

  private Set<Path> add(Collection<FoundFile> found, Map<String, FoundFile> before) {
    Set<Path> changed = new HashSet<>();
    for (FoundFile file : found) {
      if (Languages.forFileName(String.valueOf(file.path().getFileName())) != null) {
        String name = file.path().toString();
        seen.put(name, file);
        if (!file.equals(before.remove(name))) {
          changed.add(file.path());
        }
      }
    }
    before.values().forEach(gone -> changed.add(gone.path()));
    return changed;
  }
}
