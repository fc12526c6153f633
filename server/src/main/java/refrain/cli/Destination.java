package refrain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.settings.Settings;
import refrain.text.BadInput;
import refrain.workspace.Failures;

/** One report that a run is to write: to a file, or else to standard output. */
record Destination(String format, @Nullable Path file) {
  /** Throws {@link BadInput} if two reports would go to one place, before any work is done. */
  static List<Destination> all(Settings settings, Arguments arguments, Path folder) {
    List<String> formats = settings.formats().isEmpty() ? List.of("text") : settings.formats();
    List<Path> files = settings.outputs();
    if (files.size() > formats.size()) {
      throw new BadInput("each --output needs a --format of its own before it");
    }
    Path[] fileOfFormat = new Path[formats.size()];
    List<Integer> owners = owners(arguments, files.size(), formats.size());
    for (int i = 0; i < files.size(); i++) {
      if (fileOfFormat[owners.get(i)] != null) {
        throw new BadInput("each --output needs a --format of its own before it");
      }
      fileOfFormat[owners.get(i)] = files.get(i);
    }
    List<Destination> destinations = new ArrayList<>();
    List<@Nullable Path> taken = new ArrayList<>();
    for (int i = 0; i < formats.size(); i++) {
      Path file = folder.resolve("-").equals(fileOfFormat[i]) ? null : fileOfFormat[i];
      requireFree(file, taken, settings.baseline());
      taken.add(file);
      destinations.add(new Destination(formats.get(i), file));
    }
    return destinations;
  }

  /** For each file, the index of its format: the one typed before it, if some format has none. */
  private static List<Integer> owners(Arguments arguments, int files, int formats) {
    List<Integer> owners = new ArrayList<>();
    if (files < formats && arguments.has("--output") && arguments.has("--format")) {
      int format = -1;
      for (String flag : arguments.flagsInOrder()) {
        if (flag.equals("--format")) {
          format++;
        } else if (flag.equals("--output")) {
          owners.add(Math.max(format, 0));
        }
      }
    }
    while (owners.size() < files) {
      owners.add(owners.size());
    }
    return owners;
  }

  private static void requireFree(
      @Nullable Path file, List<@Nullable Path> taken, @Nullable Path baseline) {
    if (file == null) {
      if (taken.contains(null)) {
        throw new BadInput("only one --format can go to standard output; give the others --output");
      }
    } else if (Files.isDirectory(file)) {
      throw new BadInput("--output needs a file, and " + Failures.shown(file) + " is a folder");
    } else if (file.equals(baseline) || (taken.contains(file) && !file.startsWith("/dev"))) {
      throw new BadInput("--output " + Failures.shown(file) + " names a file that is in other use");
    }
  }
}
