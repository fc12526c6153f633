package refrain.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import refrain.text.BadInput;
import refrain.text.Text;
import refrain.workspace.Failures;

/**
 * The stored form of a baseline: JSON, with one line for each stretch.
 *
 * <pre>
 * {
 *   "version": 1,
 *   "thresholds": "--min-tokens 50 --min-lines 5 --min-copies 2 --kinds exact,renamed",
 *   "accepted": [
 *     {"path": "a/Cart.java", "shape": "D(_>4){_.q(_7)}"},
 *     {}
 *   ],
 *   "suspects": [
 *     {}
 *   ]
 * }
 * </pre>
 *
 * <p>No line counts or refers to another, and the empty last entry lets every line end in a comma.
 * So the lines of two branches, in any order, make the baseline of their merge.
 */
public record BaselineFile(String thresholds, List<Stretch> accepted, List<Stretch> suspects) {
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 30;
  private static final String REWRITE = "rewrite it with --update-baseline";

  void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    out.write("{\n  \"version\": " + VERSION + ",\n");
    out.write("  \"thresholds\": ");
    new JsonWriter(out).value(thresholds);
    write("accepted", accepted, out);
    write("suspects", suspects, out);
    out.write("\n}\n");
    out.flush();
  }

  private static void write(String key, List<Stretch> stretches, Writer out) throws IOException {
    out.write(",\n  \"" + key + "\": [\n");
    for (Stretch stretch : stretches) {
      out.write("    {\"path\": ");
      new JsonWriter(out).value(stretch.path());
      out.write(", \"shape\": \"" + stretch.shape() + "\"},\n");
    }
    out.write("    {}\n  ]");
  }

  static BaselineFile read(Path file, String name) {
    if (!Files.exists(file)) {
      throw new BadInput(
          "the baseline " + name + " does not exist; create it by adding --update-baseline");
    }
    return parse(contents(file, name), name);
  }

  /** A damaged baseline may be replaced, since that is its cure. A newer one is not damaged. */
  static void refuseToReplaceNewer(Path file, String name) {
    if (Files.isRegularFile(file)) {
      requireKnownVersion(contents(file, name), name);
    }
  }

  private static String contents(Path file, String name) {
    try {
      if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
        throw new BadInput("the baseline " + name + " must be a file of at most 1 GB");
      }
      return Text.decode(Files.readAllBytes(file)).toString();
    } catch (IOException e) {
      throw new BadInput(Failures.cannotRead(file, e), e);
    }
  }

  static BaselineFile parse(String text, String name) {
    for (String marker : List.of("<<<<<<<", "=======", ">>>>>>>")) {
      if (text.startsWith(marker) || text.contains("\n" + marker)) {
        throw new BadInput(
            "the baseline "
                + name
                + " has merge conflict markers; keep the lines of both sides, or "
                + REWRITE);
      }
    }
    requireKnownVersion(text, name);
    JsonReader json = reader(text);
    try {
      return readDocument(json);
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new BadInput(
          "the baseline "
              + name
              + " is damaged"
              + place(json)
              + "; restore it from version control, or "
              + REWRITE,
          e);
    }
  }

  /** Looks at the version alone, since a newer one may change everything else. */
  private static void requireKnownVersion(String text, String name) {
    long version = 0;
    try {
      JsonReader json = reader(text);
      json.beginObject();
      while (!json.nextName().equals("version")) {
        json.skipValue();
      }
      version = json.nextLong();
    } catch (IOException | IllegalStateException | NumberFormatException damaged) {
      return;
    }
    if (version > VERSION) {
      throw new BadInput(
          "the baseline "
              + name
              + " has version "
              + version
              + ", which is newer than this Refrain reads; upgrade Refrain, or delete it and "
              + REWRITE);
    }
  }

  private static JsonReader reader(String text) {
    JsonReader json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    return json;
  }

  private static BaselineFile readDocument(JsonReader json) throws IOException {
    int version = 0;
    String thresholds = null;
    List<Stretch> accepted = null;
    List<Stretch> suspects = List.of();
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "version" -> version = json.nextInt();
        case "thresholds" -> thresholds = json.nextString();
        case "accepted" -> accepted = readStretches(json);
        case "suspects" -> suspects = readStretches(json);
        default -> json.skipValue();
      }
    }
    json.endObject();
    boolean ends = json.peek() == JsonToken.END_DOCUMENT;
    if (!ends || version != VERSION || thresholds == null || accepted == null) {
      throw new IOException("not a whole baseline");
    }
    return new BaselineFile(thresholds, accepted, suspects);
  }

  private static List<Stretch> readStretches(JsonReader json) throws IOException {
    List<Stretch> stretches = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      json.beginObject();
      if (json.hasNext()) {
        stretches.add(readStretch(json));
      }
      json.endObject();
    }
    json.endArray();
    return stretches;
  }

  private static Stretch readStretch(JsonReader json) throws IOException {
    String path = "";
    String shape = "";
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "path" -> path = json.nextString();
        case "shape" -> shape = json.nextString();
        default -> json.skipValue();
      }
    }
    if (path.isEmpty() || shape.isEmpty() || !shape.chars().allMatch(c -> Shape.isCode((char) c))) {
      throw new IOException("not a stretch");
    }
    return new Stretch(path, shape);
  }

  /** The reader tells its line only in its description: "JsonReader at line 3 column 5 path $". */
  private static String place(JsonReader json) {
    String description = json.toString();
    int from = description.indexOf(" at line ");
    int to = description.indexOf(" column ");
    return from >= 0 && to > from ? description.substring(from, to) : "";
  }
}
