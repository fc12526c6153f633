package refrain.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import refrain.search.Cache;
import refrain.search.Corpus;
import refrain.search.Utf8;
import refrain.text.BadInput;
import refrain.text.Text;
import refrain.workspace.Failures;

/** What the operands of {@code find} name: folders, files, pipes and standard input. */
final class SearchedPaths {
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final int PEEK_BYTES = 1 << 14;

  private SearchedPaths() {}

  static Corpus open(List<Path> operands, Terminal terminal) throws IOException {
    List<Path> roots = new ArrayList<>();
    Set<Path> streams = new LinkedHashSet<>();
    for (Path operand : operands) {
      Path path = terminal.folder().resolve(operand);
      if (operand.equals(STANDARD_INPUT) || isStream(path)) {
        streams.add(operand);
      } else if (Files.isRegularFile(path) && isBinary(path)) {
        warnOfBinary(operand, terminal);
      } else {
        roots.add(path);
      }
    }
    Corpus corpus = Corpus.open(roots, Cache.ofUser(), terminal.warnings());
    for (Path operand : streams) {
      byte[] raw = read(operand, terminal);
      if (Text.isBinary(raw)) {
        warnOfBinary(operand, terminal);
      } else if (raw.length > Corpus.MAX_FILE_BYTES) {
        throw new BadInput(
            operand + " is too large: find takes at most " + (Corpus.MAX_FILE_BYTES >> 20) + " MB");
      } else {
        Path path = terminal.folder().resolve(operand).normalize();
        corpus = corpus.holding(path, Utf8.withLineFeeds(Text.decode(raw).utf8()));
      }
    }
    return corpus;
  }

  private static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path);
  }

  private static boolean isBinary(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Text.isBinary(in.readNBytes(PEEK_BYTES));
    } catch (IOException e) {
      // The search meets the same failure, and names it.
      return false;
    }
  }

  private static void warnOfBinary(Path operand, Terminal terminal) {
    terminal.warn(operand + " is binary, and is not searched");
  }

  private static byte[] read(Path operand, Terminal terminal) throws IOException {
    if (operand.equals(STANDARD_INPUT)) {
      return terminal.in().readNBytes(Corpus.MAX_FILE_BYTES + 1);
    }
    Path pipe = terminal.folder().resolve(operand);
    try (InputStream in = Files.newInputStream(pipe)) {
      return in.readNBytes(Corpus.MAX_FILE_BYTES + 1);
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(pipe, e), e);
    }
  }
}
