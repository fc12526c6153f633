package refrain.settings;

import java.nio.file.Path;
import refrain.text.BadInput;
import refrain.text.Text;

/** Any bytes are either settings that can be used, or refused with their line. */
public final class SettingsFuzzer {
  private SettingsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Settings settings = SettingsFile.parse(Path.of("/p", SettingsFile.NAME), Text.decode(input));
      if (settings.overriddenBy(settings).criteria().minCopies() < 2
          || settings.selection().maxFileBytes() < 1) {
        throw new AssertionError("a value is out of its range");
      }
    } catch (BadInput refused) {
      if (!refused.getMessage().contains(", line ")) {
        throw new AssertionError("the refusal names no line", refused);
      }
    }
  }
}
