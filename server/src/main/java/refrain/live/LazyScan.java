package refrain.live;

import org.jspecify.annotations.Nullable;

/** A scan that the editor hears of only if the work turns out to be long. */
final class LazyScan implements Editor.Scan {
  private final Editor editor;
  private Editor.@Nullable Scan shown;

  LazyScan(Editor editor) {
    this.editor = editor;
  }

  void begin() {
    if (shown == null) {
      shown = editor.beginScan();
    }
  }

  @Override
  public void report(int filesRead, int files) {
    if (shown != null) {
      shown.report(filesRead, files);
    }
  }

  @Override
  public void close() {
    if (shown != null) {
      shown.close();
    }
  }
}
