package refrain.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A folder of test files. It is its own home folder, so nobody's git settings reach it. */
record Tree(Path top, List<String> warnings) {
  Tree(Path top) {
    this(top, new ArrayList<>());
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = top.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  void touch(String... names) throws IOException {
    for (String name : names) {
      write(name, "f();\n");
    }
  }

  Walker walker(Selection selection, String... roots) {
    List<Path> paths = Arrays.stream(roots).map(top::resolve).toList();
    return new Walker(
        paths.isEmpty() ? List.of(top) : paths, selection, warnings::add, environment());
  }

  SourceLoader loader(Selection selection, String... roots) {
    return new SourceLoader(walker(selection, roots), warnings::add);
  }

  Sources load(Selection selection, String... roots) {
    return loader(selection, roots).load((done, total) -> {});
  }

  /** The source files that a scan with no settings reads. */
  List<String> read(String... roots) {
    return read(load(Selection.DEFAULT, roots));
  }

  List<String> read(Sources sources) {
    return sources.files().stream().map(file -> name(file.path())).toList();
  }

  List<String> skipped(Sources sources) {
    return sources.skipped().stream()
        .map(entry -> name(entry.path()) + ": " + entry.reason())
        .toList();
  }

  String name(Path path) {
    return top.relativize(path).toString();
  }

  /** Runs a program in the folder and returns what it prints. */
  String run(String... command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(top.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("GIT_") || name.startsWith("XDG_"));
    builder.environment().putAll(environment());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), new String(process.getErrorStream().readAllBytes(), UTF_8));
    return output;
  }

  private Map<String, String> environment() {
    return Map.of("HOME", top.toString(), "GIT_CONFIG_NOSYSTEM", "1");
  }
}
