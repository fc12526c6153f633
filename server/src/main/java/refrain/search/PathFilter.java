package refrain.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import refrain.workspace.Glob;

/** A query's globs. They read a path from the root that it lies under. */
final class PathFilter {
  private final List<Glob> include;
  private final List<Glob> exclude;
  private final List<Path> roots;

  PathFilter(Query query, List<Path> roots) {
    this.include = globs(query.include());
    this.exclude = globs(query.exclude());
    this.roots = roots;
  }

  private static List<Glob> globs(List<String> patterns) {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : patterns) {
      if (!pattern.isBlank()) {
        globs.add(Glob.of(pattern));
      }
    }
    return globs;
  }

  boolean admitsAll() {
    return include.isEmpty() && exclude.isEmpty();
  }

  boolean admits(Path file) {
    String relative = relative(file).replace(file.getFileSystem().getSeparator(), "/");
    return (include.isEmpty() || anyMatches(include, relative)) && !anyMatches(exclude, relative);
  }

  private String relative(Path file) {
    for (Path root : roots) {
      if (file.startsWith(root) && !file.equals(root)) {
        return file.subpath(root.getNameCount(), file.getNameCount()).toString();
      }
    }
    return String.valueOf(file.getFileName());
  }

  private static boolean anyMatches(List<Glob> globs, String path) {
    for (Glob glob : globs) {
      if (glob.matches(path)) {
        return true;
      }
    }
    return false;
  }
}
