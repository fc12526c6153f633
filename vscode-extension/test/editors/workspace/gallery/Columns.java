package gallery;

import java.util.List;

final class Columns {
  int fitWidth(List<Tile> tiles, int width, int gap) {
    if (width <= 0) {
      throw new IllegalArgumentException("no room: " + width);
    }
    int used = 0;
    for (Tile tile : tiles) {
      int size = Math.min(tile.preferredSize(), width);
      if (used + size > width) {
        break;
      }
      tile.place(used, size);
      used += size + gap;
    }
    log.debug("used {} of {}", used, width);
    return Math.min(used, width);
  }
}
