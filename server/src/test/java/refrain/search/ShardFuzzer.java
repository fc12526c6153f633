package refrain.search;

import static refrain.search.ShardLayout.BLOCK_BYTES;
import static refrain.search.ShardLayout.HEADER_BYTES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Reads the input as damage to a sound shard: after a first byte of switches, each three bytes are
 * an offset and a value. Plain damage must be refused or change no answer. Where the checksums are
 * made to fit again, opening must still refuse the shard or give documents that lie within it.
 */
public final class ShardFuzzer {
  private static final int RESEAL = 1;
  private static final int RESIZE = 2;
  private static final List<Query> QUERIES =
      List.of(
          Query.literal("ab"),
          Query.literal("a needle in the hay"),
          new Query(List.of("É", "hay"), Mode.LITERAL, true, true, 0, List.of(), List.of()),
          new Query(List.of("ne+dle"), Mode.REGEX, false, false, 0, List.of(), List.of()));

  private static final Path FILE = scratchFile();
  private static final byte[] SOUND = soundShard();
  private static final List<Object> EXPECTED = answers(SOUND);

  private ShardFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int length = (input[0] & RESIZE) == 0 ? SOUND.length : SOUND.length * (input[0] >> 2 & 63) / 60;
    byte[] bytes = Arrays.copyOf(SOUND, length);
    for (int at = 1; at + 3 <= input.length && length > 0; at += 3) {
      bytes[ByteBuffer.wrap(input).getChar(at) % length] = input[at + 2];
    }
    if ((input[0] & RESEAL) != 0 && length >= HEADER_BYTES) {
      checkBounds(resealed(bytes));
      return;
    }
    List<Object> answers = answers(bytes);
    if (!answers.isEmpty() && !answers.equals(EXPECTED)) {
      throw new AssertionError("a damaged shard was believed: " + answers);
    }
  }

  /** None if the shard is refused. */
  private static List<Object> answers(byte[] bytes) {
    try (Shard shard = Shard.open(Files.write(FILE, bytes))) {
      Corpus.Setting setting = Corpus.Setting.of(List.of(), warning -> {});
      Corpus corpus = new Corpus(new ArrayList<>(shard.documents()), setting, KnownCode.NONE);
      List<Object> answers = new ArrayList<>();
      for (Query query : QUERIES) {
        answers.add(corpus.find(query, 0, 10, () -> false));
      }
      answers.add(LongestMatches.exact(corpus, Utf8.of("needle in a"), 4, () -> false).at(0));
      return answers;
    } catch (IOException refused) {
      return List.of();
    }
  }

  private static void checkBounds(byte[] bytes) {
    try (Shard shard = Shard.open(Files.write(FILE, bytes))) {
      long covered = 0;
      for (Document.Stored document : shard.documents()) {
        covered += document.text().remaining() + 1;
      }
      if (covered != shard.length()) {
        throw new AssertionError("the documents do not fill the text");
      }
      SuffixReader suffixes = new SuffixReader(shard);
      suffixes.narrow(suffixes.all(), Utf8.of("needle"));
      suffixes.forEachSuffix(suffixes.all(), at -> shard.documents().get(shard.documentAt(at)));
    } catch (IOException refused) {
      // Which is the other right outcome.
    }
  }

  private static byte[] resealed(byte[] bytes) {
    ByteBuffer view = ByteBuffer.wrap(bytes);
    ShardLayout layout = new ShardLayout(view.getInt(12), view.getInt(16));
    if (layout.fileLength() != bytes.length
        || layout.textLength() < 0
        || layout.tableLength() < 0) {
      return bytes;
    }
    int front = checksum(bytes, HEADER_BYTES, (int) layout.blockStart(0));
    view.putInt(HEADER_BYTES - Integer.BYTES, front);
    for (int block = 0; block < layout.blocks(); block++) {
      int start = (int) layout.blockStart(block);
      int end = start + BLOCK_BYTES - Integer.BYTES;
      view.putInt(end, ShardLayout.seal(checksum(bytes, start, end), block, front));
    }
    return bytes;
  }

  private static int checksum(byte[] bytes, int from, int to) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, from, to - from);
    return (int) checksum.getValue();
  }

  private static byte[] soundShard() {
    try {
      ShardWriter writer = new ShardWriter(1 << 12);
      List<String> texts = List.of("ab\n".repeat(150), "", "é a needle in the hay\n", "hay 😀");
      for (int number = 0; number < texts.size(); number++) {
        writer.add(
            new Document.Held(Path.of("/" + number), Stamp.NONE, Utf8.of(texts.get(number))));
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      writer.writeTo(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path scratchFile() {
    try {
      Path file = Files.createTempFile("refrain", ".shard");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
