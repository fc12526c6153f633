package refrain.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refrain.settings.Settings;
import refrain.settings.SettingsFile;
import refrain.text.BadInput;

/** The editor's settings over the file's. When either is broken, its last good version stays. */
final class LiveSettings {
  private final Editor editor;
  private Settings fromFile = Settings.NONE;
  private Settings fromEditor = Settings.NONE;
  private Settings merged = Settings.NONE;
  private @Nullable String lastComplaint;

  LiveSettings(Editor editor) {
    this.editor = editor;
  }

  Settings get() {
    return merged;
  }

  void setFromEditor(String json, Path folder) {
    try {
      fromEditor = Settings.fromEditor(json, folder);
      merged = fromFile.overriddenBy(fromEditor);
    } catch (BadInput e) {
      complain(e);
    }
  }

  /** Reads the file of the first folder that has one. */
  void readFile(List<Path> folders) {
    try {
      fromFile =
          folders.stream()
              .map(SettingsFile::find)
              .filter(Objects::nonNull)
              .findFirst()
              .map(SettingsFile::read)
              .orElse(Settings.NONE);
      merged = fromFile.overriddenBy(fromEditor);
      lastComplaint = null;
    } catch (BadInput e) {
      // One save gives several events, and deserves one message.
      if (!Objects.equals(e.getMessage(), lastComplaint)) {
        lastComplaint = e.getMessage();
        complain(e);
      }
    }
  }

  private void complain(BadInput mistake) {
    String cause = String.valueOf(mistake.getMessage());
    editor.alert(cause + (cause.endsWith("?") ? "" : ".") + " The last good settings stay.");
  }
}
