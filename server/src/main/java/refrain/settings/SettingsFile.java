package refrain.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;
import refrain.text.Text;
import refrain.workspace.Failures;

/** Finds and reads {@code .refrain.json}. One file at most holds for a run. */
public final class SettingsFile {
  public static final String NAME = ".refrain.json";

  private static final int MAX_BYTES = 1 << 20;

  private SettingsFile() {}

  /**
   * The settings for the paths given to a command: those of the deepest folder that holds them all,
   * or failing that of the current folder, if they lie in it.
   */
  public static Settings forPaths(List<Path> paths, Path currentFolder) {
    Path common = null;
    for (Path given : paths) {
      Path path = currentFolder.resolve(given).normalize();
      common = common == null ? path : common;
      while (common != null && !path.startsWith(common)) {
        common = common.getParent();
      }
    }
    Path file = common == null ? null : find(common);
    if (file == null && (common == null || common.startsWith(currentFolder))) {
      file = find(currentFolder);
    }
    return file == null ? Settings.NONE : read(file);
  }

  /** The settings for a folder that an editor has open. */
  public static Settings forFolder(Path folder) {
    return forPaths(List.of(folder), folder);
  }

  /** The nearest file in a folder or above it, up to the top of its repository. */
  public static @Nullable Path find(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(NAME), LinkOption.NOFOLLOW_LINKS)) {
        return folder.resolve(NAME);
      }
      if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return null;
  }

  /** Throws {@link BadInput} if the file cannot be read or holds a mistake. */
  public static Settings read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES || !Files.isRegularFile(file)) {
        throw new BadInput(Failures.shown(file) + " must be a regular file of at most 1 MB");
      }
      return parse(file, Text.decode(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(file, e), e);
    }
  }

  /** Throws {@link BadInput}, naming the line, if the text holds a mistake. */
  public static Settings parse(Path file, Text text) {
    try {
      Path folder = file.toAbsolutePath().resolveSibling("");
      return Settings.of(JsonReader.read(text.toString()), Values.Source.FILE, folder);
    } catch (Mistake e) {
      throw new BadInput(Failures.shown(file) + ", line " + e.line() + ": " + e.getMessage(), e);
    }
  }
}
