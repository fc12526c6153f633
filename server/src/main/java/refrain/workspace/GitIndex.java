package refrain.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** The paths that git tracks, from its index file. No ignore rule holds for them. */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243;
  private static final int SPLIT_INDEX_EXTENSION = 0x6C696E6B;
  private static final int STAT_BYTES = 40;
  private static final int HAS_EXTENDED_FLAGS = 0x4000;

  /** Sorted, one char a byte. */
  private final List<String> paths = new ArrayList<>();

  GitIndex(Path gitFolder, int hashBytes, Consumer<String> warnings) {
    Path file = gitFolder.resolve("index");
    try {
      if (Files.isRegularFile(file)) {
        readWithSharedPart(file, hashBytes);
      }
    } catch (IOException e) {
      warnings.accept(Failures.cannotRead(file, e));
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      warnings.accept(Failures.cannotRead(file, new IOException("the index is damaged", e)));
    }
    Collections.sort(paths);
  }

  /** Whether this path is tracked, or any path below it. */
  boolean tracks(String path) {
    if (Collections.binarySearch(paths, path) >= 0) {
      return true;
    }
    String prefix = path + "/";
    int found = Collections.binarySearch(paths, prefix);
    int next = found >= 0 ? found : -found - 1;
    return next < paths.size() && paths.get(next).startsWith(prefix);
  }

  private void readWithSharedPart(Path file, int hashBytes) throws IOException {
    ByteBuffer index = readEntries(file, hashBytes);
    while (index.remaining() >= 8 + hashBytes) {
      int extension = index.getInt();
      int length = index.getInt();
      if (extension == SPLIT_INDEX_EXTENSION) {
        int at = index.arrayOffset() + index.position();
        String hash = HexFormat.of().formatHex(index.array(), at, at + hashBytes);
        Path shared = file.resolveSibling("sharedindex." + hash);
        if (Files.isRegularFile(shared)) {
          readEntries(shared, hashBytes);
        }
      }
      index.position(index.position() + (length & Integer.MAX_VALUE));
    }
  }

  /** Adds a file's entries, and returns its content positioned after them. */
  private ByteBuffer readEntries(Path file, int hashBytes) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer index = ByteBuffer.wrap(bytes);
    int signature = index.getInt();
    int version = index.getInt();
    if (signature != SIGNATURE || version < 2 || version > 4) {
      throw new IOException("the index has an unknown format");
    }
    String path = "";
    for (int left = index.getInt(); left > 0; left--) {
      int entry = index.position();
      index.position(entry + STAT_BYTES + hashBytes);
      if ((index.getShort() & HAS_EXTENDED_FLAGS) != 0) {
        index.getShort();
      }
      // Version 4 stores how much to drop from the previous path, and pads nothing.
      String shared = version == 4 ? path.substring(0, path.length() - readVarint(index)) : "";
      int end = index.position();
      while (bytes[end] != 0) {
        end++;
      }
      path = shared.concat(new String(bytes, index.position(), end - index.position(), ISO_8859_1));
      paths.add(path);
      index.position(version == 4 ? end + 1 : entry + ((end - entry + 8) & ~7));
    }
    return index;
  }

  private static int readVarint(ByteBuffer index) {
    int value = -1;
    byte next;
    do {
      next = index.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    } while (next < 0);
    return value;
  }
}
