package refrain.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Plain words for a failed read. */
public final class Failures {
  private Failures() {}

  /** As in "cannot read src/a.c: permission denied". */
  public static String cannotRead(Path path, IOException failure) {
    return "cannot read " + shown(path) + ": " + cause(failure);
  }

  /** A path from the current folder if it lies there, and else whole. */
  public static String shown(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return path.equals(here)
        ? "."
        : (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason;
  }
}
