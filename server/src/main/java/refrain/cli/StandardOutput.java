package refrain.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import refrain.text.BadInput;

/** The process's standard output. Unlike {@code System.out}, it does not hide a failed write. */
final class StandardOutput extends OutputStream {
  /** The reader has all it wants, as {@code head} has. That is no error. */
  static final class ClosedPipe extends RuntimeException {
    ClosedPipe(IOException cause) {
      super(cause);
    }
  }

  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("pipe") || !isSeekable()) {
        throw new ClosedPipe(e);
      }
      throw new BadInput("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** Tells a pipe from a file where the system's messages are not in English. */
  private boolean isSeekable() {
    try {
      return out.getChannel().position() >= 0;
    } catch (IOException e) {
      return false;
    }
  }
}
