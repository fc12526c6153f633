package refrain.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refrain.clones.Kind;
import refrain.text.BadInput;
import refrain.workspace.Exclusion;

/** Checks what is given for a key, and turns it into the value that {@link Settings} holds. */
final class Values {
  /** Who gives the value, which decides where its patterns start. */
  enum Source {
    FILE,
    EDITOR,
    FLAG
  }

  private static final int VERSION = 1;
  private static final long MAX_FILE_BYTES = 512L << 20;
  private static final List<String> FORMATS =
      List.of("text", "json", "sarif", "gitlab", "cpd-xml", "markdown", "html");
  private static final List<String> CODES =
      List.of("exact", "renamed", "near", "run", "forgotten-rename", "diverged");

  private final Key key;
  private final Source source;
  private final Path folder;

  /** Relative paths start from {@code folder}. */
  Values(Key key, Source source, Path folder) {
    this.key = key;
    this.source = source;
    this.folder = folder;
  }

  Object of(Json given) {
    return switch (key) {
      case VERSION -> version(given);
      case MIN_TOKENS, MIN_LINES -> whole(given, 1);
      case MIN_COPIES -> whole(given, 2);
      case KINDS -> kinds(given);
      case EXCLUDE -> exclusions(given);
      case MAX_FILE_SIZE -> size(given);
      case FORMAT -> formats(given);
      case OUTPUT -> paths(given);
      case MAX_PERCENT -> percent(given);
      case BASELINE -> path(given);
      case SINCE -> string(given, "a git revision");
      case SEVERITY -> severities(given);
      case INCLUDE_GENERATED,
          INCLUDE_BINARY,
          FAIL_ON_DIVERGED,
          WORKSPACE_DIAGNOSTICS,
          CODE_LENS,
          WORKSPACE_SYMBOLS ->
          truth(given);
    };
  }

  private int version(Json given) {
    if (whole(given, 1) > VERSION) {
      throw new Mistake(
          given.line(), "version " + given.shown() + " of the settings needs a newer Refrain");
    }
    return VERSION;
  }

  private int whole(Json given, int least) {
    double number = number(given);
    if (!(number >= least && number <= Integer.MAX_VALUE && number == Math.rint(number))) {
      throw takes(given, "a whole number of at least " + least);
    }
    return (int) number;
  }

  private double percent(Json given) {
    double number = number(given);
    if (!(number >= 0 && number <= 100)) {
      throw takes(given, "a number from 0 to 100");
    }
    return number;
  }

  private long size(Json given) {
    double bytes = given instanceof Json.Quoted size ? Numbers.bytes(size.value()) : number(given);
    if (!(bytes >= 1 && bytes <= MAX_FILE_BYTES)) {
      throw takes(given, "a number of bytes or a size such as \"20MB\", up to 512MB");
    }
    return (long) bytes;
  }

  private double number(Json given) {
    if (source == Source.FLAG && given instanceof Json.Quoted word) {
      return Numbers.parse(word.value());
    }
    return given instanceof Json.Bare ? Numbers.parse(given.shown()) : Double.NaN;
  }

  private boolean truth(Json given) {
    if (!given.shown().equals("true") && !given.shown().equals("false")) {
      throw takes(given, "true or false");
    }
    return given.shown().equals("true");
  }

  private Set<Kind> kinds(Json given) {
    var labels = new ArrayList<String>();
    for (Kind kind : Kind.values()) {
      labels.add(kind.label());
    }
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Json item : items(given)) {
      for (String word : string(item, "kinds such as \"exact\"").split(",", -1)) {
        kinds.add(List.of(Kind.values()).get(choose(word.strip(), labels, "kind", item.line())));
      }
    }
    if (kinds.isEmpty()) {
      throw new Mistake(given.line(), name() + " needs at least one kind");
    }
    return kinds;
  }

  private List<String> formats(Json given) {
    var formats = new ArrayList<String>();
    for (Json item : items(given)) {
      String word = string(item, "formats such as \"json\"");
      formats.add(FORMATS.get(choose(word, FORMATS, "format", item.line())));
    }
    return formats;
  }

  private List<Exclusion> exclusions(Json given) {
    var exclusions = new ArrayList<Exclusion>();
    for (Json item : items(given)) {
      String pattern = string(item, "patterns such as \"vendor/**\"");
      try {
        if (source != Source.EDITOR) {
          exclusions.add(Exclusion.of(pattern, folder, source == Source.FILE));
        }
        if (source != Source.FILE) {
          exclusions.add(Exclusion.of(pattern, null, false));
        }
        if (source == Source.FLAG && pattern.startsWith("/")) {
          // A shell completes to absolute paths, as in --exclude "$PWD/build".
          exclusions.add(Exclusion.of(pattern, folder.getRoot(), false));
        }
      } catch (BadInput e) {
        throw new Mistake(item.line(), "in " + name() + ", " + e.getMessage());
      }
    }
    return exclusions;
  }

  private List<Path> paths(Json given) {
    var paths = new ArrayList<Path>();
    for (Json item : items(given)) {
      paths.add(path(item));
    }
    return paths;
  }

  private Path path(Json given) {
    try {
      return folder.resolve(string(given, "a path")).normalize();
    } catch (InvalidPathException e) {
      throw takes(given, "a path");
    }
  }

  private Map<String, Severity> severities(Json given) {
    if (!(given instanceof Json.Members object)) {
      throw takes(given, "an object such as {\"exact\": \"warning\"}");
    }
    var labels = new ArrayList<String>();
    for (Severity severity : Severity.values()) {
      labels.add(severity.label());
    }
    var severities = new HashMap<String, Severity>();
    for (Json.Member member : object.members()) {
      String word = string(member.value(), "levels such as \"warning\"");
      severities.put(
          CODES.get(choose(member.key(), CODES, "finding", member.line())),
          List.of(Severity.values()).get(choose(word, labels, "level", member.value().line())));
    }
    return severities;
  }

  private int choose(String word, List<String> choices, String sort, int line) {
    int index = choices.indexOf(word);
    if (index < 0) {
      throw new Mistake(
          line,
          "unknown " + sort + " '" + word + "' in " + name() + Spelling.advice(word, choices));
    }
    return index;
  }

  private String string(Json given, String what) {
    if (given instanceof Json.Quoted quoted && !quoted.value().isEmpty()) {
      return quoted.value();
    }
    throw takes(given, what);
  }

  /** Where a list is wanted, one value may stand alone. */
  private static List<Json> items(Json given) {
    return given instanceof Json.Items list ? list.items() : List.of(given);
  }

  private Mistake takes(Json given, String what) {
    String advice = "";
    if (source != Source.FLAG && given instanceof Json.Quoted quoted) {
      String word = quoted.value();
      boolean bare =
          what.startsWith("true")
              ? word.equals("true") || word.equals("false")
              : !Double.isNaN(Numbers.parse(word));
      advice = bare ? "; did you mean " + word + ", without quotes?" : "";
    }
    return new Mistake(given.line(), name() + " takes " + what + ", not " + given.shown() + advice);
  }

  private String name() {
    return source == Source.FLAG ? key.flag() : key.label();
  }
}
