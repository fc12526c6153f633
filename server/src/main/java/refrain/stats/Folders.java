package refrain.stats;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the folders to report. A folder that holds much of the code gives way to its subfolders,
 * so that {@code src/main/java/com} is not the only row. Each file counts in exactly one row: a
 * folder that gave way keeps the files that lie directly in it.
 */
final class Folders {
  /** A folder with more than one part in this many of all lines gives way. */
  private static final int PARTS = 3;

  private static final class Node {
    final Path path;
    final List<Node> children = new ArrayList<>();
    Figures direct = Figures.ZERO;
    Figures all = Figures.ZERO;

    Node(Path path) {
      this.path = path;
    }
  }

  private final Map<Path, Node> nodes = new HashMap<>();
  private final List<Node> roots = new ArrayList<>();
  private long lines;

  void add(Path file, Figures figures) {
    lines += figures.lines();
    Node child = null;
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      boolean isNew = !nodes.containsKey(folder);
      Node node = nodes.computeIfAbsent(folder, Node::new);
      node.all = node.all.plus(figures);
      if (folder.equals(file.getParent())) {
        node.direct = node.direct.plus(figures);
      }
      if (child != null) {
        node.children.add(child);
      }
      if (isNew && folder.getParent() == null) {
        roots.add(node);
      }
      child = isNew ? node : null;
    }
  }

  List<Group<Path>> rows() {
    var rows = new ArrayList<Group<Path>>();
    var pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      boolean isPassage = node.children.size() == 1 && node.direct.files() == 0;
      boolean givesWay = isPassage || node.all.lines() * PARTS > lines;
      if (givesWay) {
        pending.addAll(node.children);
      }
      Figures figures = givesWay ? node.direct : node.all;
      if (figures.files() > 0) {
        rows.add(new Group<>(node.path, figures));
      }
    }
    rows.sort(null);
    return rows;
  }
}
