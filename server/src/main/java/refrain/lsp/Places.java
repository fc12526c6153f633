package refrain.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import refrain.clones.Copy;

/** Places in the protocol's terms. Any thread may call it. */
final class Places {
  private final Uris uris;
  private final Map<Path, String> open = new ConcurrentHashMap<>();

  Places(Uris uris) {
    this.uris = uris;
  }

  static Range range(refrain.text.Range range) {
    return new Range(position(range.start()), position(range.end()));
  }

  void opened(Path path, String uri) {
    open.put(path, uri);
  }

  void closed(Path path) {
    open.remove(path);
  }

  /** The client's own name for the file, if it has it open. */
  String uri(Path path) {
    String own = open.get(path);
    return own != null ? own : uris.of(path);
  }

  String shown(Path path) {
    return uris.shown(path);
  }

  Location location(Path path, refrain.text.Range range) {
    return new Location(uri(path), range(range));
  }

  Location location(Copy copy) {
    return location(copy.file().path(), copy.range());
  }

  private static Position position(refrain.text.Position position) {
    return new Position(position.line() - 1, position.column() - 1);
  }
}
