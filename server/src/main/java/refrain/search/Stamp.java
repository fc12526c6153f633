package refrain.search;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import refrain.workspace.FoundFile;

/**
 * Tells without reading a file that it has not changed. Times are in nanoseconds. Besides the time
 * of the last write, which tools set at will, it holds that of the last change, which they cannot.
 */
record Stamp(long size, long modified, long changed) {
  /** Vouches for nothing. */
  static final Stamp NONE = new Stamp(-1, 0, 0);

  private static final long SECOND = 1_000_000_000;
  private static final long FINE_TICK = SECOND / 50;
  private static final long COARSE_TICK = 2 * SECOND;
  private static final boolean HAS_CHANGE_TIME =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

  /**
   * To be taken before the file is read. A file that changed within the current tick of its file
   * system's clock could change again unseen, so it gets no stamp.
   */
  static Stamp of(FoundFile file) {
    try {
      long now = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
      long changed =
          HAS_CHANGE_TIME
              ? ((FileTime) Files.getAttribute(file.path(), "unix:ctime")).to(TimeUnit.NANOSECONDS)
              : file.modified();
      long tick = changed % SECOND == 0 ? COARSE_TICK : FINE_TICK;
      return now - changed < tick ? NONE : new Stamp(file.size(), file.modified(), changed);
    } catch (IOException e) {
      return NONE;
    }
  }

  boolean vouchesFor(FoundFile file) {
    return size == file.size() && modified == file.modified() && changed == of(file).changed;
  }
}
