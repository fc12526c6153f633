package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The user's store of shards, with a folder for each workspace. There is no manifest and no lock: a
 * shard says itself what it holds, and appears whole by a rename. So processes can share a folder
 * and be killed at any time, and anything in it may be deleted.
 */
public final class Cache {
  private static final int MAX_CACHE_PER_BYTE = 100;
  private static final Duration UNUSED = Duration.ofDays(30);
  private static final Duration ABANDONED = Duration.ofMinutes(1);
  private static final String SHARD = ".shard";
  private static final String UNFINISHED = ".tmp";
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  private final Path root;
  private final long maxBytes;

  public Cache(Path root) {
    this(root, boundOn(diskBytes(root)));
  }

  Cache(Path root, long maxBytes) {
    this.root = root;
    this.maxBytes = maxBytes;
  }

  /** A twentieth of the disk, within 4 and 16 GB. */
  static long boundOn(long diskBytes) {
    return Math.max(4L << 30, Math.min(16L << 30, diskBytes / 20));
  }

  /** A folder that is yet to be made lies on the disk of the nearest one that exists. */
  private static long diskBytes(Path folder) {
    long bytes = 0;
    for (Path at = folder; at != null && bytes == 0; at = at.getParent()) {
      bytes = at.toFile().getTotalSpace();
    }
    return bytes;
  }

  /** The cache where this system keeps such things. */
  public static Cache ofUser() {
    String system = System.getProperty("os.name", "");
    Path base = folderIn("XDG_CACHE_HOME");
    if (base == null && system.startsWith("Windows")) {
      base = folderIn("LOCALAPPDATA");
    }
    if (base == null) {
      Path home = folderIn("HOME");
      home = home != null ? home : Path.of(System.getProperty("user.home", ""));
      base = home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
    }
    return new Cache(base.normalize().resolve("refrain").resolve("search"));
  }

  private static @Nullable Path folderIn(String variable) {
    try {
      String value = System.getenv(variable);
      return value != null && Path.of(value).isAbsolute() ? Path.of(value) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  Path root() {
    return root;
  }

  /** Two workspaces that get the same folder only evict each other's shards. */
  Path folderOf(List<Path> roots) {
    long hash = 0xCBF29CE484222325L;
    for (Path path : roots) {
      for (byte unit : (path + "\n").getBytes(UTF_8)) {
        hash = (hash ^ unit) * 0x100000001B3L;
      }
    }
    return root.resolve("v" + ShardLayout.VERSION + "-" + Long.toHexString(hash));
  }

  /** Checking a whole workspace's shards costs more than reading a small part of its files. */
  static boolean isWorthOpening(Path folder, long bytesToSearch) {
    return bytesIn(folder) / MAX_CACHE_PER_BYTE <= bytesToSearch;
  }

  /** The shards of a folder that pass their checks, by name. The other files are rejected. */
  List<Shard> open(Path folder, Consumer<Path> rejected) {
    List<Path> files = isPrivate() ? entries(folder, SHARD) : List.of();
    Shard[] opened = new Shard[files.size()];
    Parallel.forEach(
        files.size(),
        () ->
            index -> {
              try {
                opened[index] = Shard.open(files.get(index));
              } catch (IOException e) {
                rejected.accept(files.get(index));
              }
            });
    List<Shard> shards = new ArrayList<>();
    for (Shard shard : opened) {
      if (shard != null) {
        shards.add(shard);
      }
    }
    return shards;
  }

  /** Marks a folder as in use, and clears away what a killed writer left in it. */
  void tidy(Path folder) {
    for (Path file : entries(folder, UNFINISHED)) {
      if (age(file) > ABANDONED.toMillis()) {
        delete(file);
      }
    }
    try {
      Files.setLastModifiedTime(folder, FileTime.fromMillis(System.currentTimeMillis()));
    } catch (IOException e) {
      // It does not exist yet, or cannot be written, which storing a shard will report.
    }
  }

  /** Writes a shard, and returns its name. */
  interface Content {
    String writeTo(OutputStream out) throws IOException;
  }

  Shard store(Path folder, long bytes, Content content) throws IOException {
    if (!root.isAbsolute()) {
      throw new IOException("there is no home folder");
    }
    createPrivate(root);
    makeRoom(folder, bytes);
    createPrivate(folder);
    Path unfinished = Files.createTempFile(folder, "", UNFINISHED);
    try {
      Path finished;
      try (OutputStream out = Files.newOutputStream(unfinished)) {
        finished = folder.resolve(content.writeTo(out) + SHARD);
      }
      return Shard.open(Files.move(unfinished, finished, StandardCopyOption.ATOMIC_MOVE));
    } finally {
      delete(unfinished);
    }
  }

  /** Why storing failed, without the name of a file that no longer matters. */
  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException named) {
      return Objects.requireNonNullElse(named.getReason(), "no folder can be made there");
    }
    return String.valueOf(failure.getMessage());
  }

  /** Drops other workspaces, the longest unused first. */
  private synchronized void makeRoom(Path own, long needed) throws IOException {
    record Workspace(Path folder, long age, long bytes) {}
    List<Workspace> others = new ArrayList<>();
    long total = needed + bytesIn(own);
    if (total > maxBytes) {
      throw new IOException("the cache is limited to " + (maxBytes >> 20) + " MB");
    }
    for (Path folder : entries(root, "")) {
      if (!folder.equals(own) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        others.add(new Workspace(folder, age(folder), bytesIn(folder)));
        total += others.get(others.size() - 1).bytes;
      }
    }
    others.sort(Comparator.comparingLong(Workspace::age).reversed());
    for (Workspace other : others) {
      if (total > maxBytes || other.age > UNUSED.toMillis()) {
        entries(other.folder, SHARD).forEach(Cache::delete);
        entries(other.folder, UNFINISHED).forEach(Cache::delete);
        delete(other.folder);
        total -= other.bytes;
      }
    }
  }

  private static void createPrivate(Path folder) throws IOException {
    if (!isPosix(folder)) {
      Files.createDirectories(folder);
    } else if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    } else if (!PRIVATE.containsAll(Files.getPosixFilePermissions(folder))) {
      Files.setPosixFilePermissions(folder, PRIVATE);
    }
  }

  /** What others could have written is not read. */
  private boolean isPrivate() {
    try {
      Set<PosixFilePermission> granted =
          isPosix(root) ? Files.getPosixFilePermissions(root) : PRIVATE;
      return !granted.contains(PosixFilePermission.GROUP_WRITE)
          && !granted.contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static List<Path> entries(Path folder, String ending) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        if (entry.toString().endsWith(ending)) {
          entries.add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
    Collections.sort(entries);
    return entries;
  }

  private static long bytesIn(Path folder) {
    long bytes = 0;
    for (Path file : entries(folder, "")) {
      bytes += file.toFile().length();
    }
    return bytes;
  }

  private static long age(Path path) {
    return System.currentTimeMillis() - path.toFile().lastModified();
  }

  static void delete(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // It takes room until a later try, and is never believed unchecked.
    }
  }
}
