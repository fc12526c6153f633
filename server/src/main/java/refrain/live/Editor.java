package refrain.live;

/** What a workspace has to tell the person at the editor. Any thread may call it. */
public interface Editor {
  /** A scan under way. */
  interface Scan extends AutoCloseable {
    /** Any thread may call it. */
    void report(int filesRead, int files);

    @Override
    void close();
  }

  /** Something to put right, shown at once. */
  void alert(String message);

  /** Something to look up later. */
  void log(String message);

  Scan beginScan();
}
