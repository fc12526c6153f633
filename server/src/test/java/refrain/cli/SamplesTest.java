package refrain.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds what the README of the samples says. */
class SamplesTest {
  private final Project samples = new Project(Path.of("../samples").toAbsolutePath().normalize());

  @Test
  void theCopiesAreFoundAndTheLookAlikesAreNot() {
    JsonObject report = samples.check("--kinds", "exact,renamed,near", "--format", "json").json();

    assertEquals(
        List.of(
            "exact orders.ts returns.js",
            "near disk.go memory.go",
            "renamed Cart.java Invoice.java",
            "renamed refunds.py sales.py"),
        Project.objects(report.get("clones")).stream()
            .map(SamplesTest::describe)
            .sorted()
            .toList());
    assertEquals(
        List.of("Thumbnails.java width"),
        Project.objects(report.get("suspects")).stream()
            .map(suspect -> fileName(suspect) + " " + suspect.get("found").getAsString())
            .toList());
  }

  private static String describe(JsonObject clone) {
    return Project.objects(clone.get("copies")).stream()
        .map(SamplesTest::fileName)
        .sorted()
        .collect(Collectors.joining(" ", clone.get("kind").getAsString() + " ", ""));
  }

  private static String fileName(JsonObject place) {
    return Path.of(place.get("path").getAsString()).getFileName().toString();
  }
}
