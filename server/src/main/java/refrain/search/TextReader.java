package refrain.search;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.function.Consumer;
import refrain.text.Text;
import refrain.workspace.Failures;
import refrain.workspace.FoundFile;

/** Puts one document after another into an array, which holds until the next read. */
final class TextReader {
  /** A file this large is likely binary, which its start tells. */
  private static final int PEEK_ABOVE = 1 << 20;

  private static final int PEEK_BYTES = 1 << 14;
  private static final byte[] EMPTY = {};

  private final Consumer<String> warnings;
  private byte[] buffer = EMPTY;
  private byte[] text = EMPTY;
  private int length;

  TextReader(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Returns false, with an empty text, if the file is gone or a warning says why not. */
  boolean read(Document document) {
    if (document instanceof Document.Stored stored) {
      length = (int) stored.size();
      if (buffer.length < length) {
        buffer = new byte[Math.max(length, 2 * buffer.length)];
      }
      stored.text().get(0, buffer, 0, length);
      text = buffer;
      return true;
    }
    text = EMPTY;
    length = 0;
    try {
      text =
          document instanceof Document.Held held
              ? held.text()
              : readFile(((Document.OnDisk) document).file());
      length = text.length;
      return true;
    } catch (NoSuchFileException e) {
      return false;
    } catch (IOException e) {
      warnings.accept(Failures.cannotRead(document.path(), e));
      return false;
    }
  }

  private static byte[] readFile(FoundFile file) throws IOException {
    if (file.size() > PEEK_ABOVE) {
      try (InputStream in = Files.newInputStream(file.path())) {
        if (Text.isBinary(in.readNBytes(PEEK_BYTES))) {
          return EMPTY;
        }
      }
      if (Files.size(file.path()) > Corpus.MAX_FILE_BYTES) {
        throw new IOException(
            "search reads files of up to " + (Corpus.MAX_FILE_BYTES >> 20) + " MB");
      }
    }
    byte[] raw = Files.readAllBytes(file.path());
    return Text.isBinary(raw) ? EMPTY : Utf8.withLineFeeds(Text.decode(raw).utf8());
  }

  byte[] text() {
    return text;
  }

  int length() {
    return length;
  }

  /** The text in an array of its own length, which later reads leave alone. */
  byte[] keep() {
    return text == buffer ? Arrays.copyOf(text, length) : text;
  }
}
