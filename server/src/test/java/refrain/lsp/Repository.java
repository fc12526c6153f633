package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A git repository that no setting of the user's affects. */
record Repository(Path folder) {
  static Repository create(Path folder) throws IOException {
    Repository repository = new Repository(folder);
    repository.git("init", "-q");
    return repository;
  }

  void commitAll() throws IOException {
    git("add", "-A");
    git("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "Change");
  }

  void git(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("absent").toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
  }
}
