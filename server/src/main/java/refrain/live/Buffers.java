package refrain.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open documents. Of two that share a path, the one changed last speaks for the file. */
public final class Buffers {
  /** In the order of their last changes. */
  private final Map<String, Buffer> byUri = new LinkedHashMap<>();

  private final Map<Path, Buffer> byPath = new HashMap<>();

  public void put(Buffer buffer) {
    byUri.remove(buffer.uri());
    byUri.put(buffer.uri(), buffer);
    byPath.put(buffer.path(), buffer);
  }

  public void remove(Buffer buffer) {
    byUri.remove(buffer.uri());
    byPath.remove(buffer.path());
    for (Buffer other : byUri.values()) {
      if (other.path().equals(buffer.path())) {
        byPath.put(other.path(), other);
      }
    }
  }

  public @Nullable Buffer named(String uri) {
    return byUri.get(uri);
  }

  public @Nullable Buffer at(Path path) {
    return byPath.get(path);
  }

  public List<Buffer> newestFirst() {
    List<Buffer> buffers = new ArrayList<>(byUri.values());
    Collections.reverse(buffers);
    return buffers;
  }
}
