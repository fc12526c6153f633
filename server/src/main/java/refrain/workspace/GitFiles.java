package refrain.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the small files that steer git.
 *
 * <p>Git compares bytes, so patterns and names are held as strings of one char a byte.
 */
final class GitFiles {
  /** Git itself reads no larger file of patterns. */
  private static final int MAX_BYTES = 100 << 20;

  private GitFiles() {}

  /** The lines of a file, or none if it is missing. */
  static List<String> lines(Path file, Consumer<String> warnings) {
    try {
      // The test of the type keeps a pipe from blocking the read.
      if (Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES) {
        return lines(Files.readAllBytes(file));
      }
    } catch (IOException e) {
      warnings.accept(Failures.cannotRead(file, e));
    }
    return List.of();
  }

  static List<String> lines(byte[] content) {
    String text = new String(content, ISO_8859_1);
    var lines = new ArrayList<String>();
    int start = text.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      lines.add(text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end));
      start = end + 1;
    }
    return lines;
  }

  static String asBytes(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return new String(name.getBytes(UTF_8), ISO_8859_1);
      }
    }
    return name;
  }

  static String fromBytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Null if the system cannot name such a path. */
  static @Nullable Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
