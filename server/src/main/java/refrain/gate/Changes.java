package refrain.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import refrain.text.BadInput;

/**
 * How a working tree and its submodules differ from a commit. All paths are real paths.
 *
 * <p>Git's index is read and never refreshed, so a file that was only touched counts as changed.
 */
final class Changes {
  private static final String SUBMODULE = "160000";
  private static final String REGULAR_FILE = "100";

  /** Bounds the old contents held at once. */
  private static final int BLOBS_AT_A_TIME = 500;

  private record Blob(Path path, String id) {}

  private record OldVersions(Git git, List<Blob> blobs) {}

  private final Set<String> untouched = new HashSet<>();
  private final List<OldVersions> repositories = new ArrayList<>();

  /** Leaves out the submodules that {@code isScanned} rejects. */
  Changes(MergeBase base, Predicate<Path> isScanned) {
    Deque<MergeBase> pending = new ArrayDeque<>(List.of(base));
    while (!pending.isEmpty()) {
      for (MergeBase submodule : compare(pending.pop())) {
        if (Files.exists(submodule.top().resolve(".git")) && isScanned.test(submodule.top())) {
          requireCommit(submodule);
          pending.add(submodule);
        }
      }
    }
  }

  /** Notes one repository's changes, and returns its submodules as they were. */
  private List<MergeBase> compare(MergeBase base) {
    Git git = new Git(base.top());
    Set<String> changed =
        new HashSet<>(
            records(
                git,
                "diff-index",
                "-z",
                "--name-only",
                "--no-renames",
                "--ignore-submodules",
                base.commit(),
                "--"));
    List<Blob> blobs = new ArrayList<>();
    List<MergeBase> submodules = new ArrayList<>();
    String top = base.top().resolve("_").toString();
    String prefix = top.substring(0, top.length() - 1);
    char separator = prefix.charAt(prefix.length() - 1);
    for (String entry : records(git, "ls-tree", "-z", "-r", base.commit())) {
      // MODE SPACE TYPE SPACE ID TAB PATH
      int tab = entry.indexOf('\t');
      String name = entry.substring(tab + 1);
      String id = entry.substring(entry.lastIndexOf(' ', tab) + 1, tab);
      if (entry.startsWith(SUBMODULE)) {
        submodules.add(new MergeBase(base.top().resolve(name), id));
      } else if (!changed.contains(name)) {
        untouched.add(prefix + name.replace('/', separator));
      } else if (entry.startsWith(REGULAR_FILE)) {
        blobs.add(new Blob(base.top().resolve(name), id));
      }
    }
    repositories.add(new OldVersions(git, blobs));
    return submodules;
  }

  private static void requireCommit(MergeBase submodule) {
    if (MergeBase.commit(new Git(submodule.top()), submodule.commit()).isEmpty()) {
      throw new BadInput(
          "the submodule "
              + submodule.top()
              + " lacks its old commit "
              + submodule.commit()
              + "; fetch its history, or leave it out with --exclude");
    }
  }

  private static List<String> records(Git git, String... command) {
    String output = new String(git.require("", command), UTF_8);
    return output.isEmpty() ? List.of() : List.of(output.split("\0"));
  }

  /** Whether the commit has this file, and git sees no change to it. */
  boolean isUntouched(Path file) {
    return untouched.contains(file.toString());
  }

  /** Hands over the old contents of each wanted file that has changed or gone. */
  void readOld(Predicate<Path> wanted, BiConsumer<Path, byte[]> reader) {
    for (OldVersions repository : repositories) {
      List<Blob> blobs = repository.blobs().stream().filter(b -> wanted.test(b.path())).toList();
      for (int from = 0; from < blobs.size(); from += BLOBS_AT_A_TIME) {
        int to = Math.min(blobs.size(), from + BLOBS_AT_A_TIME);
        read(repository.git(), blobs.subList(from, to), reader);
      }
    }
  }

  private static void read(Git git, List<Blob> blobs, BiConsumer<Path, byte[]> reader) {
    StringBuilder ids = new StringBuilder();
    for (Blob blob : blobs) {
      ids.append(blob.id()).append('\n');
    }
    // For each id: SIZE NEWLINE CONTENTS NEWLINE, or else ID SPACE "missing" NEWLINE.
    byte[] output = git.require(ids.toString(), "cat-file", "--batch=%(objectsize)");
    int at = 0;
    for (Blob blob : blobs) {
      int end = at;
      while (output[end] != '\n') {
        end++;
      }
      String size = new String(output, at, end - at, UTF_8);
      if (size.contains(" ")) {
        throw new BadInput(
            "git lacks the old contents of " + blob.path() + "; fetch them with 'git fetch'");
      }
      at = end + 1 + Integer.parseInt(size);
      reader.accept(blob.path(), Arrays.copyOfRange(output, end + 1, at++));
    }
  }
}
