package refrain.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import refrain.live.Buffer;
import refrain.live.Buffers;
import refrain.live.Changes;
import refrain.live.Editor;
import refrain.text.BadInput;

/** Follows the text of the client's documents, on the thread that reads its messages. */
final class Documents {
  private static final Pattern TEXT_METHOD = Pattern.compile("textDocument\\\\?/did(Open|Change)");
  private static final Pattern URI = Pattern.compile("\"uri\"\\s*:\\s*\"([^\"\\\\]*)\"");

  private final Buffers buffers = new Buffers();
  private final Changes changes;
  private final Places places;
  private final Editor editor;

  Documents(Changes changes, Places places, Editor editor) {
    this.places = places;
    this.changes = changes;
    this.editor = editor;
  }

  void open(Params params) {
    String uri = params.documentUri();
    Buffer earlier = buffers.named(uri);
    if (earlier != null) {
      close(earlier);
    }
    Buffer buffer = new Buffer(uri, Uris.file(uri), 0, "");
    try {
      Params document = params.get("textDocument");
      put(buffer.with(version(params, 0), document.get("text").string()));
    } catch (BadInput e) {
      distrust(buffer, e.getMessage());
    }
  }

  void change(Params params) {
    String uri = params.documentUri();
    if (!Uris.isFile(uri)) {
      // The log said so once, when it was opened.
      return;
    }
    Buffer before = find(uri);
    Buffer buffer = before != null ? before : new Buffer(uri, Uris.file(uri), 0, null);
    try {
      buffer = buffer.with(version(params, buffer.version()), buffer.content());
      Params edits = params.get("contentChanges");
      if (!edits.isPresent()) {
        throw new BadInput("contentChanges is missing");
      }
      for (Params edit : edits.items()) {
        String text = edit.get("text").string();
        Params range = edit.get("range");
        buffer =
            range.isPresent()
                ? buffer.edited(range.range(), text)
                : buffer.with(buffer.version(), text);
      }
    } catch (BadInput e) {
      distrust(buffer, e.getMessage());
      return;
    }
    if (before == null && buffer.content() == null) {
      report(buffer, "it was changed without being opened");
    }
    put(buffer);
  }

  void save(Params params) {
    Buffer buffer = find(params.documentUri());
    if (buffer != null && buffer.content() == null && params.get("text").isPresent()) {
      put(buffer.with(buffer.version(), params.get("text").string()));
    }
    changes.changedOnDisk(List.of(path(params.documentUri())));
  }

  void close(Params params) {
    Buffer buffer = find(params.documentUri());
    if (buffer != null) {
      close(buffer);
    }
  }

  /** A message was refused. If it held an edit, the text that it was meant for is now unknown. */
  void lost(String reason, String message) {
    Matcher method = TEXT_METHOD.matcher(message);
    if (!method.find()) {
      return;
    }
    Matcher uri = URI.matcher(message);
    if (uri.find()) {
      Buffer buffer = find(uri.group(1));
      distrust(
          buffer != null ? buffer : new Buffer(uri.group(1), Uris.file(uri.group(1)), 0, ""),
          reason);
    } else if (method.group(1).equals("Change")) {
      buffers.newestFirst().forEach(buffer -> distrust(buffer, reason));
    }
  }

  /** The file that a URI stands for. Throws {@link BadInput} if it is none. */
  Path path(String uri) {
    Buffer buffer = buffers.named(uri);
    return buffer != null ? buffer.path() : Uris.file(uri);
  }

  /** The open document with this URI, however it is spelled now. */
  @Nullable Buffer find(String uri) {
    Buffer buffer = buffers.named(uri);
    return buffer != null ? buffer : buffers.at(Uris.file(uri));
  }

  private static int version(Params params, int otherwise) {
    Params version = params.get("textDocument", "version");
    return version.isPresent() ? version.integer() : otherwise;
  }

  private void distrust(Buffer buffer, @Nullable String reason) {
    if (buffer.content() != null) {
      report(buffer, String.valueOf(reason));
    }
    put(buffer.with(buffer.version(), null));
  }

  private void report(Buffer buffer, String reason) {
    editor.alert(
        "lost track of the text of "
            + buffer.path()
            + ": "
            + reason
            + ". It is left out until you close it and open it again.");
  }

  private void put(Buffer buffer) {
    buffers.put(buffer);
    places.opened(buffer.path(), buffer.uri());
    changes.edited(buffer);
  }

  private void close(Buffer buffer) {
    buffers.remove(buffer);
    places.closed(buffer.path());
    changes.closed(buffer);
    Buffer twin = buffers.at(buffer.path());
    if (twin != null) {
      put(twin);
    }
  }
}
