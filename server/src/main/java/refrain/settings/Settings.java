package refrain.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import refrain.clones.Criteria;
import refrain.text.BadInput;
import refrain.workspace.Exclusion;
import refrain.workspace.Selection;

/** What one or more sources say, each key optional. Immutable, and equal if they say the same. */
public final class Settings {
  public static final Settings NONE = new Settings(Map.of());

  /** Each value has the type that {@link Values} gives it. */
  private final Map<Key, Object> values;

  private Settings(Map<Key, Object> values) {
    this.values = values;
  }

  /**
   * The settings in an editor's JSON. Its patterns start from each workspace folder, and its paths
   * from {@code folder}. Throws {@link BadInput} for a mistake.
   */
  public static Settings fromEditor(String json, Path folder) {
    try {
      return of(JsonReader.read(json), Values.Source.EDITOR, folder);
    } catch (Mistake e) {
      throw new BadInput("the editor's settings: " + e.getMessage(), e);
    }
  }

  static Settings of(Json json, Values.Source source, Path folder) {
    if (!(json instanceof Json.Members object)) {
      throw new Mistake(json.line(), "expected an object in { }, not " + json.shown());
    }
    var values = new HashMap<Key, Object>();
    for (Json.Member member : object.members()) {
      // First, since a newer version may well have keys that are unknown here.
      if (member.key().equals(Key.VERSION.label()) && !member.value().shown().equals("null")) {
        values.put(Key.VERSION, new Values(Key.VERSION, source, folder).of(member.value()));
      }
    }
    for (Json.Member member : object.members()) {
      String name = member.key();
      Key key = name.startsWith("--") ? null : Key.named(name);
      if (key == null && !name.equals("$schema")) {
        throw new Mistake(
            member.line(), "unknown setting '" + name + "'" + Spelling.advice(name, Key.labels()));
      }
      if (key != null && !member.value().shown().equals("null")) {
        values.put(key, new Values(key, source, folder).of(member.value()));
      }
    }
    return new Settings(values);
  }

  /**
   * These settings with a flag such as {@code --min-tokens} set to all the values given for it. A
   * switch has none. Throws {@link BadInput} for a wrong value.
   */
  public Settings withFlag(String flag, List<String> words, Path currentFolder) {
    Key key = Key.named(flag);
    if (key == null) {
      throw new IllegalArgumentException("no setting has the flag " + flag);
    }
    var items = new ArrayList<Json>();
    for (String word : words) {
      items.add(new Json.Quoted(word, 0));
    }
    Json given =
        items.isEmpty()
            ? new Json.Bare("true", 0)
            : items.size() == 1 ? items.get(0) : new Json.Items(items, 0);
    try {
      var changed = new HashMap<>(values);
      changed.put(key, new Values(key, Values.Source.FLAG, currentFolder).of(given));
      return new Settings(changed);
    } catch (Mistake e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * The stronger source wins key by key, with three refinements: exclusions add up, severities win
   * one by one, and a new format drops the output that was meant for the old.
   */
  public Settings overriddenBy(Settings stronger) {
    var merged = new HashMap<>(values);
    if (stronger.values.containsKey(Key.FORMAT)) {
      merged.remove(Key.OUTPUT);
    }
    merged.putAll(stronger.values);
    var exclusions = new ArrayList<>(exclusions());
    exclusions.addAll(stronger.exclusions());
    var severities = new HashMap<>(severities());
    severities.putAll(stronger.severities());
    if (!exclusions.isEmpty()) {
      merged.put(Key.EXCLUDE, exclusions);
    }
    if (!severities.isEmpty()) {
      merged.put(Key.SEVERITY, severities);
    }
    return new Settings(merged);
  }

  public Criteria criteria() {
    return new Criteria(
        get(Key.KINDS, Criteria.DEFAULT.kinds()),
        whole(Key.MIN_TOKENS),
        whole(Key.MIN_LINES),
        get(Key.MIN_COPIES, Criteria.DEFAULT.minCopies()));
  }

  public Selection selection() {
    return new Selection(
        exclusions(),
        get(Key.INCLUDE_GENERATED, false),
        get(Key.INCLUDE_BINARY, false),
        get(Key.MAX_FILE_SIZE, Selection.DEFAULT.maxFileBytes()));
  }

  /** The report formats asked for, or none. */
  public List<String> formats() {
    return get(Key.FORMAT, List.of());
  }

  /** Absolute paths: the first for the first format, and so on. */
  public List<Path> outputs() {
    return get(Key.OUTPUT, List.of());
  }

  public OptionalDouble maxPercent() {
    return values.get(Key.MAX_PERCENT) instanceof Double percent
        ? OptionalDouble.of(percent)
        : OptionalDouble.empty();
  }

  /** An absolute path. */
  public @Nullable Path baseline() {
    return (Path) values.get(Key.BASELINE);
  }

  public @Nullable String since() {
    return (String) values.get(Key.SINCE);
  }

  public boolean failOnDiverged() {
    return get(Key.FAIL_ON_DIVERGED, false);
  }

  public boolean workspaceDiagnostics() {
    return get(Key.WORKSPACE_DIAGNOSTICS, false);
  }

  public boolean codeLens() {
    return get(Key.CODE_LENS, true);
  }

  public boolean workspaceSymbols() {
    return get(Key.WORKSPACE_SYMBOLS, false);
  }

  /** How to show the diagnostics with a code such as "renamed" or "forgotten-rename". */
  public Severity severity(String code) {
    Severity usual =
        switch (code) {
          case "forgotten-rename" -> Severity.WARNING;
          case "run" -> Severity.HINT;
          default -> Severity.INFORMATION;
        };
    return severities().getOrDefault(code, usual);
  }

  private List<Exclusion> exclusions() {
    return get(Key.EXCLUDE, List.of());
  }

  private Map<String, Severity> severities() {
    return get(Key.SEVERITY, Map.of());
  }

  private OptionalInt whole(Key key) {
    return values.get(key) instanceof Integer number ? OptionalInt.of(number) : OptionalInt.empty();
  }

  @SuppressWarnings("unchecked")
  private <T> T get(Key key, T usual) {
    return (T) values.getOrDefault(key, usual);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
