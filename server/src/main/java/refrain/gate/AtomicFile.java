package refrain.gate;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import refrain.text.BadInput;
import refrain.workspace.Failures;

/** Writes a file aside and renames it into place, so that a failure leaves the old one whole. */
public final class AtomicFile {
  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Makes missing folders. A link is followed, and a device or a pipe is simply written to. */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        replace(
            (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                .resolve(file.getFileName()),
            content);
      } else if (Files.isRegularFile(file) && !isOpenStream(file)) {
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream out = Files.newOutputStream(file, WRITE, APPEND)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw new BadInput("cannot write " + Failures.shown(file) + ": " + reason(e), e);
    }
  }

  /** Names such as {@code /dev/stdout} lead to a file that someone else is writing. */
  private static boolean isOpenStream(Path file) {
    return file.startsWith("/dev/stdout")
        || file.startsWith("/dev/stderr")
        || file.startsWith("/dev/fd")
        || file.startsWith("/proc");
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".refrain-" + Long.toHexString(System.nanoTime()) + ".tmp");
    FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    try {
      try (channel) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder cannot be made";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    return String.valueOf(
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
  }
}
