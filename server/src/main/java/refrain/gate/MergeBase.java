package refrain.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import refrain.text.BadInput;
import refrain.workspace.Failures;

/**
 * The commit where HEAD left a ref.
 *
 * @param top the real path of the working tree's top folder
 */
record MergeBase(Path top, String commit) {
  /** Looks in the repository that holds the roots, which exist. */
  static MergeBase find(List<Path> roots, String ref) {
    Path first = realPath(roots.get(0));
    Path folder = Files.isDirectory(first) ? first : first.resolveSibling("");
    Git.Answer answer = new Git(folder).ask("rev-parse", "--show-toplevel");
    if (!answer.succeeded()) {
      throw new BadInput(
          "--since needs a git repository; run it in one, or use --baseline. In "
              + folder
              + ", git says: "
              + answer.complaint());
    }
    Path top = realPath(Path.of(answer.line()));
    for (Path root : roots) {
      if (!realPath(root).startsWith(top)) {
        throw new BadInput(
            Failures.shown(root)
                + " is outside the git repository "
                + top
                + "; with --since, check one repository at a time");
      }
    }
    Git git = new Git(top);
    String head = commit(git, "HEAD");
    if (head.isEmpty()) {
      throw new BadInput(
          "HEAD has no commit yet, so --since "
              + ref
              + " has nothing to compare with; commit first");
    }
    String other = commit(git, ref);
    if (other.isEmpty()) {
      throw new BadInput(
          "unknown git ref '"
              + ref
              + "'; "
              + (isShallow(git)
                  ? "this is a shallow clone, so " + FETCH_HISTORY
                  : "check its spelling, or fetch it with 'git fetch'"));
    }
    Git.Answer base = git.ask("merge-base", other, head);
    if (!base.succeeded()) {
      throw new BadInput(
          isShallow(git)
              ? "this shallow clone lacks the merge base of '"
                  + ref
                  + "' and HEAD; "
                  + FETCH_HISTORY
              : "'" + ref + "' and HEAD have no merge base; name a ref that HEAD branched from");
    }
    return new MergeBase(top, base.line());
  }

  private static final String FETCH_HISTORY =
      "fetch the history with 'git fetch --unshallow'"
          + " (fetch-depth: 0 on GitHub, GIT_DEPTH: 0 on GitLab)";

  /** The id of a commit, or "". The name goes through standard input, so it is never an option. */
  static String commit(Git git, String name) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      return "";
    }
    Git.Answer answer = git.feed(name + "^{commit}\n", "cat-file", "--batch-check=%(objectname)");
    String id = new String(answer.output(), UTF_8).strip();
    return answer.succeeded() && !id.contains(" ") ? id : "";
  }

  private static boolean isShallow(Git git) {
    return git.ask("rev-parse", "--is-shallow-repository").line().equals("true");
  }

  static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(path, e), e);
    }
  }
}
