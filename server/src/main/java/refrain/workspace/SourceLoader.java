package refrain.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Language;
import refrain.lexer.Languages;
import refrain.text.Text;

/**
 * Reads a workspace's source files, leaves out those that no person wrote, and lexes the rest.
 *
 * <p>The methods for one file return null where a scan would pass it over without a word: it is
 * ignored, excluded, in no known language or marked {@code refrain:ignore-file}. Thread-safe.
 */
public final class SourceLoader {
  /** Told of each file read, from any thread. The total grows while the walk goes on. */
  @FunctionalInterface
  public interface Progress {
    void step(int done, int total);
  }

  private final Walker walker;
  private final Selection selection;
  private final Consumer<String> warnings;

  public SourceLoader(Walker walker, Consumer<String> warnings) {
    this.walker = walker;
    this.selection = walker.selection();
    this.warnings = warnings;
  }

  /** Walks, and meanwhile reads and lexes on all cores. An error on any thread is thrown here. */
  public Sources load(Progress progress) {
    var readings = new ArrayList<Reading>();
    Listing listing;
    try (var workers = new Workers(progress)) {
      listing =
          walker.walk(
              null,
              file -> {
                Language language = languageOf(file.path());
                if (language != null) {
                  var reading = new Reading(file, language);
                  readings.add(reading);
                  workers.add(reading);
                }
              });
      workers.finish();
    }
    Collections.sort(readings);
    var files = new ArrayList<SourceFile>(readings.size());
    List<Skipped> skipped = skippedByWalk(listing);
    for (Reading reading : readings) {
      if (reading.failure != null) {
        warnings.accept(Failures.cannotRead(reading.file.path(), reading.failure));
      }
      if (reading.result instanceof SourceFile file) {
        files.add(file);
      } else if (reading.result instanceof Skipped reason) {
        skipped.add(reason);
      }
    }
    Collections.sort(skipped);
    return new Sources(files, skipped, listing);
  }

  /** Judges a file on disk as a scan would. Null also if it is gone. */
  public @Nullable Loaded load(Path file) {
    Path path = file.toAbsolutePath().normalize();
    Language language = languageOf(path);
    Generated generated = language == null ? null : walker.generated(path);
    if (language == null || generated == null) {
      return null;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return attributes.isDirectory() ? null : new Skipped(path, Skipped.SPECIAL);
      }
      return read(new FoundFile(path, attributes.size(), 0, generated), language);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      warnings.accept(Failures.cannotRead(path, e));
      return new Skipped(path, Skipped.UNREADABLE);
    }
  }

  /** Judges bytes as a scan would if they were the content of this file, which need not exist. */
  public @Nullable Loaded load(Path file, byte[] raw) {
    Path path = file.toAbsolutePath().normalize();
    Language language = languageOf(path);
    Generated generated = language == null ? null : walker.generated(path);
    return language == null || generated == null
        ? null
        : screen(new FoundFile(path, raw.length, 0, generated), language, raw);
  }

  /** The same for an editor's buffer. */
  public @Nullable Loaded load(Path file, Text text) {
    return load(file, text.utf8());
  }

  /** What the walk left out that might be or hold source code, and named files that are none. */
  private List<Skipped> skippedByWalk(Listing listing) {
    var skipped = new ArrayList<Skipped>();
    Set<Path> named = walker.namedFiles();
    for (Skipped entry : listing.skipped()) {
      Path path = entry.path();
      if (languageOf(path) != null || named.contains(path) || Files.isDirectory(path)) {
        skipped.add(entry);
      }
    }
    if (!named.isEmpty()) {
      for (FoundFile file : listing.files()) {
        if (named.contains(file.path()) && languageOf(file.path()) == null) {
          skipped.add(new Skipped(file.path(), Skipped.UNKNOWN_LANGUAGE));
        }
      }
    }
    return skipped;
  }

  private static @Nullable Language languageOf(Path path) {
    Path name = path.getFileName();
    return name == null ? null : Languages.forFileName(name.toString());
  }

  private @Nullable Loaded read(FoundFile file, Language language) throws IOException {
    return file.size() > selection.maxFileBytes()
        ? new Skipped(file.path(), Skipped.TOO_LARGE)
        : screen(file, language, Files.readAllBytes(file.path()));
  }

  private @Nullable Loaded screen(FoundFile file, Language language, byte[] raw) {
    Path path = file.path();
    if (raw.length > selection.maxFileBytes()) {
      return new Skipped(path, Skipped.TOO_LARGE);
    }
    if (!selection.includeBinary() && Text.isBinary(raw)) {
      return new Skipped(path, Skipped.BINARY);
    }
    Text text = Text.decode(raw);
    boolean screened = !selection.includeGenerated() && file.generated() != Generated.NO;
    if (screened && Minified.byName(path)) {
      return new Skipped(path, Skipped.MINIFIED);
    }
    if (screened && (file.generated() == Generated.YES || GeneratedHeader.isIn(text.utf8()))) {
      return new Skipped(path, Skipped.GENERATED);
    }
    SourceFile source = SourceFile.of(path, language, text);
    if (source.tokens().ignoresFile()) {
      return null;
    }
    return screened && Minified.byLayout(source) ? new Skipped(path, Skipped.MINIFIED) : source;
  }

  /** The work on one file, and its outcome. */
  private final class Reading implements Runnable, Comparable<Reading> {
    final FoundFile file;
    final Language language;
    @Nullable Loaded result;
    @Nullable IOException failure;

    Reading(FoundFile file, Language language) {
      this.file = file;
      this.language = language;
    }

    @Override
    public void run() {
      try {
        result = read(file, language);
      } catch (IOException e) {
        result = new Skipped(file.path(), Skipped.UNREADABLE);
        failure = e;
      }
    }

    @Override
    public int compareTo(Reading other) {
      return file.compareTo(other.file);
    }
  }
}
