package refrain.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/** The git program, run in one folder. Only commands that write nothing go through here. */
public final class Git {
  /** A hook sets these for its own folder. They would point git away from ours. */
  private static final List<String> INHERITED_PLACES =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX");

  record Answer(boolean succeeded, byte[] output, String complaint) {
    /** The output without its final line end. */
    String line() {
      String text = new String(output, UTF_8);
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
  }

  private final Path folder;

  Git(Path folder) {
    this.folder = folder;
  }

  /**
   * The bytes of a file as of the last commit, or null where there is no git, no repository or no
   * such committed file. It waits for a process, which takes a few milliseconds.
   */
  public static byte @Nullable [] committed(Path file) {
    Path parent = file.getParent();
    if (parent == null) {
      return null;
    }
    try {
      Answer answer = new Git(parent).ask("cat-file", "blob", "HEAD:./" + file.getFileName());
      return answer.succeeded() ? answer.output() : null;
    } catch (BadInput noGit) {
      return null;
    }
  }

  Answer ask(String... arguments) {
    return feed("", arguments);
  }

  /** The output of a command that has no reason to fail. */
  byte[] require(String input, String... arguments) {
    Answer answer = feed(input, arguments);
    if (!answer.succeeded()) {
      throw new BadInput(
          "git " + arguments[0] + " failed in " + folder + ": " + answer.complaint());
    }
    return answer.output();
  }

  Answer feed(String input, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(INHERITED_PLACES);
    builder.environment().put("GIT_OPTIONAL_LOCKS", "0");
    try {
      Process process = builder.start();
      // Each pipe has its own thread, or a full one would block the others. If git
      // stops reading, its exit code tells why.
      var unused =
          inBackground(
              () -> {
                try (OutputStream in = process.getOutputStream()) {
                  in.write(input.getBytes(UTF_8));
                }
                return true;
              });
      FutureTask<byte[]> errors = inBackground(process.getErrorStream()::readAllBytes);
      byte[] output = process.getInputStream().readAllBytes();
      String complaint = new String(errors.get(), UTF_8).strip().replaceAll("\\s*\n\\s*", " ");
      return new Answer(process.waitFor() == 0, output, complaint);
    } catch (IOException | ExecutionException e) {
      throw new BadInput("cannot run git; install it and put it on the PATH: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInput("interrupted while waiting for git", e);
    }
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "git");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
