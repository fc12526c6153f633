package gallery;

import java.util.List;

public class Rows extends Strip {
  int fitHeight(List<Tile> tiles, int height, int spacing) {
    if (height <= 0) {
      throw new IllegalArgumentException("no room: " + height);
    }
    int filled = 0;
    for (Tile tile : tiles) {
      int size = Math.min(tile.preferredSize(), height);
      if (filled + size > height) {
        break;
      }
      tile.place(filled, size);
      filled += size + spacing;
    }
    log.debug("used {} of {}", filled, height);
    return Math.min(filled, width);
  }
}
