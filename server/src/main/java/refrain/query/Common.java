package refrain.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import refrain.search.Corpus;
import refrain.search.Locator;
import refrain.search.Place;
import refrain.search.Utf8;
import refrain.text.BadInput;

/**
 * The longest text that some files share, with its first place in each file that has it. Of several
 * as long, it is the one that comes first in the files as they were given.
 */
public final class Common {
  /** For all files together. The work takes about 14 bytes for each. */
  public static final Input INPUT = new Input("common", 64 << 20);

  private Common() {}

  /** {@code quorum} is the least number of files that must have the text; by default, all. */
  public static PlacedText of(
      Corpus corpus, List<Path> files, OptionalInt quorum, BooleanSupplier cancelled) {
    List<Path> paths = distinct(corpus, files);
    int least = quorum.orElse(paths.size());
    if (least < 2 || least > paths.size()) {
      throw new BadInput(
          "the number of files that share the text must be from 2 to the "
              + paths.size()
              + " given, not "
              + least);
    }
    List<byte[]> texts = read(corpus, paths);
    SharedText shared = SharedText.longest(texts, least, cancelled);
    String text = "";
    List<Place> places = new ArrayList<>();
    for (int file = 0; file < paths.size(); file++) {
      if (shared.starts()[file] != SharedText.ABSENT) {
        byte[] bytes = texts.get(file);
        int start = shared.starts()[file];
        int end = Utf8.skip(bytes, start, shared.length());
        text = text.isEmpty() ? new String(bytes, start, end - start, UTF_8) : text;
        places.add(Locator.of(paths.get(file), bytes).place(start, end));
      }
    }
    return new PlacedText(text, places);
  }

  private static List<Path> distinct(Corpus corpus, List<Path> files) {
    Set<Path> names = new LinkedHashSet<>();
    List<Path> distinct = new ArrayList<>();
    for (Path file : files) {
      if (names.add(Input.nameIn(corpus, file))) {
        distinct.add(file.toAbsolutePath().normalize());
      }
    }
    if (distinct.size() < 2) {
      throw new BadInput(
          "common needs at least two files"
              + (files.size() > 1 ? ", but these are the same one" : ""));
    }
    return distinct;
  }

  private static List<byte[]> read(Corpus corpus, List<Path> paths) {
    long onDisk = 0;
    for (Path path : paths) {
      onDisk += path.toFile().length();
    }
    INPUT.requireFits(onDisk, "the input");
    List<byte[]> texts = new ArrayList<>();
    long read = 0;
    for (Path path : paths) {
      byte[] text = INPUT.searched(corpus, path);
      texts.add(text);
      read += text.length;
      INPUT.requireFits(read, "the input");
    }
    return texts;
  }
}
