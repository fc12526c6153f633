package refrain.query;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import refrain.search.Corpus;
import refrain.search.Utf8;
import refrain.text.BadInput;
import refrain.text.Text;
import refrain.workspace.Failures;

/** Reads the text that a question is about, or says why it will not. */
public record Input(String command, int maxBytes) {
  /** A file, which may be a pipe. */
  public Text read(Path file) {
    String name = Failures.shown(file);
    if (Files.isDirectory(file)) {
      throw new BadInput(name + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireFits(Files.size(file), name);
      return read(in, name);
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(file, e), e);
    }
  }

  public Text read(InputStream in, String name) throws IOException {
    byte[] raw = in.readNBytes(maxBytes + 1);
    if (Text.isBinary(raw)) {
      throw new BadInput(name + " is binary, not text");
    }
    requireFits(raw.length, name);
    Text text = Text.decode(raw);
    if (text.utf8().length == 0) {
      throw new BadInput(name + " is empty");
    }
    return text;
  }

  /** A file as search sees it, with an editor's unsaved changes. */
  byte[] searched(Corpus corpus, Path file) {
    byte[] unsaved = corpus.unsavedText(file);
    if (unsaved == null) {
      return Utf8.withLineFeeds(read(file).utf8());
    }
    requireFits(unsaved.length, Failures.shown(file));
    if (unsaved.length == 0) {
      throw new BadInput(Failures.shown(file) + " is empty or binary");
    }
    return unsaved;
  }

  void requireFits(long bytes, String name) {
    if (bytes > maxBytes) {
      throw new BadInput(
          name + " is too large: " + command + " takes at most " + (maxBytes >> 20) + " MB");
    }
  }

  /** The name under which a corpus has a file, however the user has reached it. */
  static Path nameIn(Corpus corpus, Path file) {
    Path given = file.toAbsolutePath().normalize();
    try {
      return corpus.has(given) ? given : file.toRealPath();
    } catch (IOException e) {
      return given;
    }
  }
}
