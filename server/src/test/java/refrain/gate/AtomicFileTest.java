package refrain.gate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.text.BadInput;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("accepted.json"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write('n');
          throw new IOException("No space left on device");
        };
    BadInput failure = assertThrows(BadInput.class, () -> AtomicFile.write(file, failing));
    assertTrue(failure.getMessage().endsWith("accepted.json: No space left on device"));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("accepted.json"), List.of(folder.toFile().list()));
  }

  @Test
  void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    AtomicFile.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(target));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }
}
