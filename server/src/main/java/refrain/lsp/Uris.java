package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/** The way between URIs and real paths. A file is named as the client named its folder. */
final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("(?s)/[A-Za-z]:.*");
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** Each workspace folder, with its URI up to a final slash. Replaced, never changed. */
  private volatile Map<Path, String> folders = Map.of();

  static boolean isFile(String uri) {
    return FILE.matcher(uri).matches();
  }

  /** The real path of a file, which need not exist. Throws {@link BadInput} for other URIs. */
  static Path file(String uri) {
    return real(parse(uri));
  }

  /** The same, except that a link stands for itself, as it does in an event. */
  static Path entry(String uri) {
    return inRealFolder(parse(uri));
  }

  List<Path> folders() {
    return List.copyOf(folders.keySet());
  }

  void addFolder(String uri) {
    Map<Path, String> changed = new LinkedHashMap<>(folders);
    changed.put(file(uri), withSlash(uri));
    folders = changed;
  }

  void removeFolder(String uri) {
    Map<Path, String> changed = new LinkedHashMap<>(folders);
    // A link that has gone no longer leads to the folder's path.
    changed.values().remove(withSlash(uri));
    changed.remove(file(uri));
    folders = changed;
  }

  String of(Path file) {
    Map<Path, String> known = folders;
    Path folder = folderOf(file, known);
    return folder == null
        ? file.toUri().toASCIIString()
        : known.get(folder) + encode(slashed(folder.relativize(file)));
  }

  /** A path as a person would give it: from its workspace folder. */
  String shown(Path file) {
    Map<Path, String> known = folders;
    Path folder = folderOf(file, known);
    if (folder == null) {
      return file.toString();
    }
    return slashed((known.size() > 1 ? folder.resolveSibling("") : folder).relativize(file));
  }

  private static @Nullable Path folderOf(Path file, Map<Path, String> known) {
    for (Path folder : known.keySet()) {
      if (file.startsWith(folder) && !file.equals(folder)) {
        return folder;
      }
    }
    return null;
  }

  /**
   * More lenient than {@link java.net.URI}, since some clients leave spaces and worse unescaped.
   */
  private static Path parse(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      throw new BadInput(uri + " is not a file");
    }
    String host = parts.group(1);
    String path = decode(parts.group(2));
    if (host != null && !host.isEmpty() && !host.equals("localhost")) {
      if (!WINDOWS) {
        throw new BadInput(uri + " is not a file on this machine");
      }
      path = "//" + decode(host) + path;
    } else if (WINDOWS && DRIVE.matcher(path).matches()) {
      path = path.substring(1);
    }
    try {
      return Path.of(path).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new BadInput(uri + " is not a valid path: " + e.getReason(), e);
    }
  }

  private static Path real(Path path) {
    for (Path known = path; known != null; known = known.getParent()) {
      try {
        return known.toRealPath().resolve(known.relativize(path));
      } catch (IOException missing) {
        // The folder above may exist.
      }
    }
    return path;
  }

  private static Path inRealFolder(Path path) {
    Path folder = path.getParent();
    return folder == null ? path : real(folder).resolve(folder.relativize(path));
  }

  private static String decode(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == '%'
          && at + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[at + 1])
          && HexFormat.isHexDigit(bytes[at + 2])) {
        decoded.write(
            HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]));
        at += 2;
      } else {
        decoded.write(bytes[at]);
      }
    }
    return decoded.toString(UTF_8);
  }

  private static String encode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte value : path.getBytes(UTF_8)) {
      if (value > 0 && (Character.isLetterOrDigit(value) || "/-._~".indexOf(value) >= 0)) {
        encoded.append((char) value);
      } else {
        encoded.append('%').append(HEX.toHexDigits(value));
      }
    }
    return encoded.toString();
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static String withSlash(String uri) {
    return uri.endsWith("/") ? uri : uri + "/";
  }
}
