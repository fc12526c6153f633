package refrain.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The few values of git's configuration that decide which files it ignores. */
final class GitConfig {
  /** Git's own limit, which also ends a cycle of includes. */
  private static final int MAX_INCLUDE_DEPTH = 10;

  /** Keeps files that include each other many times over from multiplying. */
  private static final int MAX_FILES = 100;

  private final Map<String, String> values = new HashMap<>();
  private final Map<String, String> environment;
  private final Path gitFolder;
  private final Consumer<String> warnings;
  private int filesRead;

  GitConfig(
      Path gitFolder,
      Path commonFolder,
      Map<String, String> environment,
      Consumer<String> warnings) {
    this.gitFolder = gitFolder;
    this.environment = environment;
    this.warnings = warnings;
    if (!isTrue(environment.get("GIT_CONFIG_NOSYSTEM"))) {
      read(expand(gitFolder, environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig")), 0);
    }
    String global = environment.get("GIT_CONFIG_GLOBAL");
    if (global == null) {
      read(expand(gitFolder, userFile("config")), 0);
    }
    read(expand(gitFolder, global == null ? "~/.gitconfig" : global), 0);
    read(commonFolder.resolve("config"), 0);
    if (isTrue(values.get("extensions.worktreeconfig"))) {
      read(gitFolder.resolve("config.worktree"), 0);
    }
  }

  boolean ignoreCase() {
    return isTrue(values.get("core.ignorecase"));
  }

  int hashBytes() {
    return "sha256".equals(values.get("extensions.objectformat")) ? 32 : 20;
  }

  @Nullable Path excludesFile(Path top) {
    return expand(top, values.getOrDefault("core.excludesfile", userFile("ignore")));
  }

  private String userFile(String name) {
    String folder = environment.getOrDefault("XDG_CONFIG_HOME", "");
    return (folder.isEmpty() ? "~/.config" : folder) + "/git/" + name;
  }

  private @Nullable Path expand(Path folder, String path) {
    if (!path.startsWith("~/")) {
      return GitFiles.resolve(folder, path);
    }
    String home = environment.getOrDefault("HOME", environment.get("USERPROFILE"));
    return home == null ? null : GitFiles.resolve(folder, home + path.substring(1));
  }

  private void read(@Nullable Path file, int depth) {
    if (file == null || depth > MAX_INCLUDE_DEPTH || ++filesRead > MAX_FILES) {
      return;
    }
    Path folder = file.resolveSibling("");
    String section = "";
    for (String bytes : GitFiles.lines(file, warnings)) {
      String line = GitFiles.fromBytes(bytes).trim();
      if (line.startsWith("[")) {
        int close = line.indexOf(']', Math.max(0, line.indexOf("\"]")));
        section = close < 0 ? "" : line.substring(1, close).trim();
        line = line.substring(close + 1);
      }
      int equals = line.indexOf('=');
      String key = equals < 0 ? unquote(line) : line.substring(0, equals).trim();
      String value = equals < 0 ? "true" : unquote(line.substring(equals + 1));
      values.put((section + "." + key).toLowerCase(Locale.ROOT), value);
      if (key.equalsIgnoreCase("path") && includes(section, folder)) {
        read(expand(folder, value), depth + 1);
      }
    }
  }

  /** Whether this is {@code [include]}, or an {@code [includeIf "gitdir:..."]} that holds. */
  private boolean includes(String section, Path folder) {
    int colon = section.indexOf(':');
    if (!section.toLowerCase(Locale.ROOT).startsWith("includeif \"gitdir") || colon < 0) {
      return section.equalsIgnoreCase("include");
    }
    String pattern = section.substring(colon + 1).replace("\"", "");
    String tail = pattern.endsWith("/") ? "/**" : "";
    if (pattern.startsWith("~/") || pattern.startsWith("./") || pattern.startsWith("/")) {
      Path expanded = expand(folder, pattern);
      pattern = expanded == null ? "/" : expanded.normalize().toString();
    } else {
      pattern = "**/" + pattern.substring(0, pattern.length() - (tail.isEmpty() ? 0 : 1));
    }
    Wildcard wildcard = Wildcard.parse(pattern + tail, section.startsWith("/i", colon - 2));
    String[] names = Folder.namesOf(gitFolder.normalize());
    return wildcard != null && wildcard.matches(names, 0, names.length);
  }

  /** A value without its quotes, its escapes and the comment after it. */
  private static String unquote(String raw) {
    var value = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < raw.length(); at++) {
      char c = raw.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '#' || c == ';')) {
        break;
      } else {
        value.append(c == '\\' && at + 1 < raw.length() ? raw.charAt(++at) : c);
      }
    }
    return value.toString().trim();
  }

  private static boolean isTrue(@Nullable String value) {
    return value != null
        && List.of("true", "yes", "on", "1").contains(value.toLowerCase(Locale.ROOT));
  }
}
