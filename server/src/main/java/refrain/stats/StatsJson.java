package refrain.stats;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import refrain.clones.Copy;
import refrain.text.Range;
import refrain.workspace.Skipped;

/** The statistics for scripts and editors. The keys are a promise: later releases only add some. */
public final class StatsJson {
  private static final int VERSION = 1;

  private final Path base;

  private StatsJson(Path base) {
    this.base = base;
  }

  /** Paths start from {@code base}. */
  public static JsonObject of(Statistics statistics, Path base) {
    return new StatsJson(base).whole(statistics);
  }

  /** The same as text, with the files that were left out. */
  public static String write(Statistics statistics, List<Skipped> skipped, Path base) {
    var json = new StatsJson(base);
    var entries = new JsonArray();
    for (Skipped entry : skipped) {
      JsonObject object = named("path", json.name(entry.path()));
      object.addProperty("reason", entry.reason());
      entries.add(object);
    }
    JsonObject whole = json.whole(statistics);
    whole.add("skipped", entries);
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(whole);
  }

  private JsonObject whole(Statistics statistics) {
    var whole = new JsonObject();
    whole.addProperty("version", VERSION);
    whole.add("summary", with(statistics.total(), new JsonObject()));
    var languages = new JsonArray();
    for (Group<String> group : statistics.languages()) {
      languages.add(with(group.figures(), named("language", group.key())));
    }
    whole.add("languages", languages);
    var folders = new JsonArray();
    for (Group<Path> group : statistics.folders()) {
      folders.add(with(group.figures(), named("path", name(group.key()))));
    }
    whole.add("folders", folders);
    whole.addProperty("distinctSequences", statistics.distinctSequences());
    Repeat longest = statistics.longestRepeat();
    whole.add("longestRepeat", longest == null ? JsonNull.INSTANCE : repeat(longest));
    var pairs = new JsonArray();
    for (FilePair pair : statistics.pairs()) {
      JsonObject object = named("first", name(pair.first().path()));
      object.addProperty("second", name(pair.second().path()));
      object.addProperty("sharedLines", pair.sharedLines());
      pairs.add(object);
    }
    whole.add("pairs", pairs);
    return whole;
  }

  private static JsonObject with(Figures figures, JsonObject object) {
    object.addProperty("files", figures.files());
    object.addProperty("lines", figures.lines());
    object.addProperty("tokens", figures.tokens());
    object.addProperty("duplicatedLines", figures.duplicatedLines());
    object.addProperty("removableLines", figures.removableLines());
    object.addProperty("phrases", figures.phrases());
    object.addProperty("newTokens", figures.newTokens());
    object.addProperty("newShare", Math.round(figures.newShare() * 1000) / 1000.0);
    return object;
  }

  private JsonObject repeat(Repeat repeat) {
    var places = new JsonArray();
    places.add(place(repeat.first()));
    places.add(place(repeat.second()));
    var object = new JsonObject();
    object.addProperty("tokens", repeat.first().tokens());
    object.add("places", places);
    return object;
  }

  private JsonObject place(Copy copy) {
    Range range = copy.range();
    JsonObject place = named("path", name(copy.file().path()));
    place.addProperty("startLine", range.start().line());
    place.addProperty("startColumn", range.start().column());
    place.addProperty("endLine", range.end().line());
    place.addProperty("endColumn", range.end().column());
    return place;
  }

  private static JsonObject named(String key, String name) {
    var object = new JsonObject();
    object.addProperty(key, name);
    return object;
  }

  private String name(Path path) {
    Path shown = Objects.equals(base.getRoot(), path.getRoot()) ? base.relativize(path) : path;
    return path.equals(base) ? "." : shown.toString().replace(File.separatorChar, '/');
  }
}
