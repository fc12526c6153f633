package refrain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import refrain.gate.PathNames;
import refrain.settings.Settings;
import refrain.settings.SettingsFile;
import refrain.text.BadInput;
import refrain.workspace.Skipped;
import refrain.workspace.SourceLoader;
import refrain.workspace.Sources;
import refrain.workspace.Walker;

/** The paths, settings and files of a command that looks for clones. */
final class Scan {
  final List<Path> roots = new ArrayList<>();
  final Settings settings;
  final PathNames names;
  final SourceLoader loader;

  private final Terminal terminal;

  /** Every flag but {@code ownFlag} is a setting. Nothing is read yet but the settings file. */
  Scan(Arguments arguments, Terminal terminal, String ownFlag) {
    this.terminal = terminal;
    Path folder = terminal.folder();
    for (Path path : arguments.paths(0)) {
      roots.add(folder.resolve(path).normalize());
    }
    Settings flags = Settings.NONE;
    // Each once and sorted, since a --format would drop an --output that came before it.
    for (String flag : new TreeSet<>(arguments.flagsInOrder())) {
      if (!flag.equals(ownFlag)) {
        flags = flags.withFlag(flag, arguments.values(flag), folder);
      }
    }
    settings = SettingsFile.forPaths(roots, folder).overriddenBy(flags);
    names = new PathNames(folder);
    Walker walker = new Walker(roots, settings.selection(), terminal.warnings());
    loader = new SourceLoader(walker, terminal.warnings());
  }

  /** With the flags that choose files and findings. */
  static Syntax syntax(String synopsis, String summary) {
    return new Syntax(synopsis, summary)
        .option("--min-tokens", "N", "The fewest tokens in a copy.")
        .option("--min-lines", "N", "The fewest lines in a copy.")
        .option("--min-copies", "N", "The fewest copies in a clone.")
        .repeatable("--kinds", "KIND,...", "Any of exact, renamed, near and run.")
        .repeatable("--exclude", "GLOB", "Leave out what matches, as a line of .gitignore would.")
        .flag("--include-generated", "Read generated and minified files too.")
        .flag("--include-binary", "Read source files that look binary too.")
        .option("--max-file-size", "SIZE", "Skip larger files, as in 20MB.");
  }

  /** Finding no file is an error, since a gate that has read nothing must not pass. */
  Sources read() {
    Sources sources = loader.load(terminal.progress());
    if (!sources.files().isEmpty()) {
      return sources;
    }
    String where = names.of(roots.get(0)) + (roots.size() > 1 ? " or the other paths" : "");
    if (sources.skipped().isEmpty()) {
      throw new BadInput(
          "nothing to scan: no source files in " + where + " that are not ignored or excluded");
    }
    Skipped first = sources.skipped().get(0);
    throw new BadInput(
        "nothing to scan: every source file was skipped, such as "
            + names.of(first.path())
            + " ("
            + first.reason()
            + "); see 'refrain check --help' for ways to include files");
  }
}
