package refrain.gate;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Paths as reports and baselines spell them: from the current folder, with "/" between names. */
public final class PathNames {
  private final Path folder;
  private final Map<Path, String> known = new HashMap<>();

  public PathNames(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  public String of(Path path) {
    String name = known.get(path);
    if (name == null) {
      boolean sameDrive = Objects.equals(path.getRoot(), folder.getRoot());
      name = (sameDrive ? folder.relativize(path) : path).toString();
      name = name.isEmpty() ? "." : name.replace(File.separatorChar, '/');
      known.put(path, name);
    }
    return name;
  }

  boolean exists(String name) {
    return new File(folder.toFile(), name).exists();
  }
}
