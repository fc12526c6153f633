package refrain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A user's folder, in which a test edits files and runs git and {@code refrain check}. */
record Project(Path folder) {
  record Result(int code, String out, String err) {
    JsonElement parsed() {
      return new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .create()
          .fromJson(out, JsonElement.class);
    }

    JsonObject json() {
      return parsed().getAsJsonObject();
    }

    /** Exit code 2, no report, and one line that holds these phrases. */
    void assertRefused(String... phrases) {
      assertEquals(2, code, out + err);
      assertEquals("", out);
      assertEquals(1, err.lines().count(), err);
      assertFalse(err.contains("internal error"), err);
      for (String phrase : phrases) {
        assertTrue(err.contains(phrase), err);
      }
    }
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The value at a path of keys and indexes, such as "runs.0.results". */
  static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("\\.", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  Project in(String subfolder) throws IOException {
    return new Project(Files.createDirectories(folder.resolve(subfolder)));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** A Java file with these methods. */
  void writeClass(String name, String... methods) throws IOException {
    write(name, "class Sample {\n" + String.join("\n", methods).indent(2) + "}\n");
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  void edit(String name, UnaryOperator<String> change) throws IOException {
    String before = read(name);
    assertFalse(before.equals(change.apply(before)), "the edit changes nothing in " + name);
    write(name, change.apply(before));
  }

  void delete(String name) throws IOException {
    Files.delete(folder.resolve(name));
  }

  void move(String from, String to) throws IOException {
    write(to, read(from));
    delete(from);
  }

  Result check(String... arguments) {
    List<String> words = new ArrayList<>(List.of("check"));
    words.addAll(List.of(arguments));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(folder, InputStream.nullInputStream(), out, err);
    int code = Main.run(terminal, words.toArray(String[]::new));
    return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs git without the settings of whoever runs the tests. */
  String git(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@localhost"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    Process git = builder.start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, git.waitFor(), output);
    return output;
  }

  void init() throws IOException, InterruptedException {
    git("init", "-q", "-b", "main", "--template=");
  }

  void commit() throws IOException, InterruptedException {
    git("add", "-A");
    git("commit", "-q", "-m", "A change");
  }
}
