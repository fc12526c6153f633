package refrain.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every setting. Its name in JSON is the constant's in camel case, and its flag's with dashes. */
enum Key {
  VERSION,
  MIN_TOKENS,
  MIN_LINES,
  MIN_COPIES,
  KINDS,
  EXCLUDE,
  INCLUDE_GENERATED,
  INCLUDE_BINARY,
  MAX_FILE_SIZE,
  FORMAT,
  OUTPUT,
  MAX_PERCENT,
  BASELINE,
  SINCE,
  FAIL_ON_DIVERGED,
  WORKSPACE_DIAGNOSTICS,
  SEVERITY,
  CODE_LENS,
  WORKSPACE_SYMBOLS;

  String label() {
    var label = new StringBuilder();
    String name = name();
    for (int i = 0; i < name.length(); i++) {
      label.append(
          name.charAt(i) == '_' ? name.charAt(++i) : Character.toLowerCase(name.charAt(i)));
    }
    return label.toString();
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The key with this label or flag. */
  static @Nullable Key named(String name) {
    for (Key key : values()) {
      if (name.equals(name.startsWith("--") ? key.flag() : key.label())) {
        return key;
      }
    }
    return null;
  }

  static List<String> labels() {
    var labels = new ArrayList<String>();
    for (Key key : values()) {
      labels.add(key.label());
    }
    return labels;
  }
}
