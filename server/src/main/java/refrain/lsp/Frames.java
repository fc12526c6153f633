package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the input into messages, and finds its footing again after a damaged or oversized one. */
final class Frames {
  /**
   * One message's body.
   *
   * @param refusal why the body was not read; {@code text} is then only its beginning
   */
  record Frame(String text, @Nullable String refusal) {}

  private static final int MAX_MEGABYTES = 64;
  private static final int HEAD_BYTES = 4096;
  private static final int MAX_HEADER_CHARS = 1024;

  /** Not anchored at the start: the rest of a damaged message may come before it on the line. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*(\\d{1,18})\\s*$");

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in, 1 << 16);
  }

  /** Waits for the next message. Throws {@link EOFException} at the end of the input. */
  Frame next() throws IOException {
    long length = -1;
    for (String line = firstLine(); !line.isEmpty(); line = line()) {
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      }
    }
    if (length < 0) {
      return new Frame("", "a message has no valid Content-Length header");
    }
    if (length <= MAX_MEGABYTES << 20) {
      return new Frame(read((int) length), null);
    }
    String head = read(HEAD_BYTES);
    discard(length - HEAD_BYTES);
    return new Frame(
        head, "a message of " + length + " bytes is over the limit of " + MAX_MEGABYTES + " MB");
  }

  private String read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return new String(bytes, UTF_8);
  }

  /** Reads rather than skips, since a pipe cannot seek. */
  private void discard(long length) throws IOException {
    byte[] sink = new byte[1 << 16];
    for (long left = length; left > 0; ) {
      int count = in.read(sink, 0, (int) Math.min(left, sink.length));
      if (count < 0) {
        throw new EOFException();
      }
      left -= count;
    }
  }

  private String firstLine() throws IOException {
    String line = line();
    while (line.isEmpty()) {
      line = line();
    }
    return line;
  }

  /** The next line, or the end of it if it is too long to be a header. */
  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.length() == 2 * MAX_HEADER_CHARS) {
        line.delete(0, MAX_HEADER_CHARS);
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
