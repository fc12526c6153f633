package refrain.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import refrain.text.BadInput;

/** The schema that editors use, and the manual, say what the reader does. */
class SchemaTest {
  private JsonObject schema;
  private JsonObject properties;

  @BeforeEach
  void readSchema() throws IOException {
    String text = Files.readString(Path.of("../vscode-extension/refrain.schema.json"));
    schema = JsonParser.parseString(text).getAsJsonObject();
    properties = schema.getAsJsonObject("properties");
    properties.remove("$schema");
  }

  @Test
  void theKeysAreTheSame() throws IOException {
    assertEquals(new TreeSet<>(Key.labels()), new TreeSet<>(properties.keySet()));
    String manual = Files.readString(Path.of("../docs/settings.md"));
    for (String key : Key.labels()) {
      assertTrue(manual.contains("| `" + key + "` |"), key);
    }
  }

  @Test
  void theChoicesAreTheSame() {
    assertEquals(choices("kind"), offered("kinds", "\"%s\""));
    assertEquals(choices("format"), offered("format", "\"%s\""));
    assertEquals(choices("severity"), offered("severity", "{\"exact\": \"%s\"}"));
    assertEquals(
        properties.getAsJsonObject("severity").getAsJsonObject("properties").keySet(),
        offered("severity", "{\"%s\": \"off\"}"));
  }

  @Test
  void theTypesBoundsAndExamplesAreTheSame() {
    for (String key : properties.keySet()) {
      JsonObject property = properties.getAsJsonObject(key);
      var good = new ArrayList<String>();
      var bad = new ArrayList<String>();
      boolean isSwitch = String.valueOf(property.get("type")).contains("boolean");
      (isSwitch ? good : bad).add("true");
      for (String bound : List.of("minimum", "maximum")) {
        if (property.has(bound)) {
          good.add(property.get(bound).toString());
          bad.add(
              String.valueOf(property.get(bound).getAsLong() + (bound.equals("minimum") ? -1 : 1)));
        }
      }
      if (property.has("examples")) {
        property.getAsJsonArray("examples").forEach(example -> good.add(example.toString()));
      }
      good.forEach(value -> assertNotEquals(Settings.NONE, read(key, value), key));
      bad.forEach(value -> assertThrows(BadInput.class, () -> read(key, value), key));
    }
  }

  private Set<String> choices(String definition) {
    JsonObject choice = schema.getAsJsonObject("definitions").getAsJsonObject(definition);
    return Set.copyOf(
        choice.getAsJsonArray("enum").asList().stream().map(JsonElement::getAsString).toList());
  }

  /** The reader lists its choices when a word resembles none. */
  private static Set<String> offered(String key, String form) {
    String message =
        assertThrows(BadInput.class, () -> read(key, form.formatted("?".repeat(20)))).getMessage();
    return Set.of(message.split("the choices are ", 2)[1].split(", "));
  }

  private static Settings read(String key, String value) {
    return SettingsTest.parse("{\"" + key + "\": " + value + "}");
  }
}
