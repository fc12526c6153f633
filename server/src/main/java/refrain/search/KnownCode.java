package refrain.search;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refrain.workspace.SourceFile;

/** What the clone index knows at one moment, so that renamed search need not work it out again. */
public final class KnownCode {
  static final KnownCode NONE = new KnownCode(List.of());

  private final Map<Path, SourceFile> files = new HashMap<>();

  KnownCode(Collection<SourceFile> known) {
    for (SourceFile file : known) {
      files.put(file.path(), file);
    }
  }

  @Nullable SourceFile file(Path path) {
    return files.get(path);
  }
}
