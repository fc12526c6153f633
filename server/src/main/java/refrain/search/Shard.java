package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static refrain.search.ShardLayout.HEADER_BYTES;
import static refrain.search.ShardLayout.LINE_STRIDE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.CRC32C;

/**
 * Some documents and their suffix array, in a file that never changes; see {@link ShardLayout}. Any
 * thread may read it. A query may outlive the shard's place in the index, so it is the garbage
 * collector that closes the file.
 */
final class Shard implements AutoCloseable {
  private static final int CHECK_BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final BasicFileAttributes opened;

  /** Not a channel, which one interrupted reader would close for all. */
  private final RandomAccessFile file;

  private final ShardLayout layout;
  private final int checksum;
  private final ByteBuffer front;
  private final ByteBuffer text;
  private final GramFilter grams;
  private final List<Document.Stored> documents = new ArrayList<>();

  /** Where each document starts, and last the length of the text. */
  private final int[] starts;

  private final AtomicReferenceArray<HashBits> signatures;
  private volatile boolean damaged;

  /** Throws if the file is not a whole shard of this version. */
  static Shard open(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    require(attributes.isRegularFile(), "not a regular file");
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
    try {
      return new Shard(path, attributes, file);
    } catch (IOException | BufferUnderflowException e) {
      file.close();
      throw new IOException(path + " is not a usable shard", e);
    }
  }

  private Shard(Path path, BasicFileAttributes opened, RandomAccessFile file) throws IOException {
    this.path = path;
    this.opened = opened;
    this.file = file;
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    file.readFully(header.array());
    require(header.getLong() == ShardLayout.MAGIC, "no shard");
    require(header.getInt() == ShardLayout.VERSION, "another version");
    layout = new ShardLayout(header.getInt(), header.getInt());
    checksum = header.getInt();
    require(inRange(layout.textLength()) && inRange(layout.tableLength()), "impossible lengths");
    require(file.length() == layout.fileLength(), "wrong length");
    starts = readTable(checkFront());
    signatures = new AtomicReferenceArray<>(documents.size());
    front = file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, layout.tableStart());
    text = front.slice(HEADER_BYTES, layout.textLength());
    grams = new GramFilter(front.slice(layout.gramsStart(), GramFilter.bytesFor(length())));
  }

  private static boolean inRange(int length) {
    return length > 0 && length <= ShardLayout.MAX_TEXT_BYTES;
  }

  /** Reads through a small buffer, which leaves the mapping untouched. Returns the table. */
  private ByteBuffer checkFront() throws IOException {
    CRC32C actual = new CRC32C();
    ByteBuffer buffer = ByteBuffer.allocateDirect(CHECK_BUFFER_BYTES);
    for (int left = layout.tableStart() - HEADER_BYTES; left > 0; left -= buffer.limit()) {
      buffer.clear().limit(Math.min(left, CHECK_BUFFER_BYTES));
      require(file.getChannel().read(buffer) > 0, "cut short");
      actual.update(buffer.flip());
    }
    byte[] table = new byte[layout.tableLength()];
    file.readFully(table);
    actual.update(table);
    require((int) actual.getValue() == checksum, "wrong checksum");
    return ByteBuffer.wrap(table);
  }

  private int[] readTable(ByteBuffer table) throws IOException {
    int[] bounds = new int[table.limit() / Long.BYTES + 2];
    int count = 0;
    for (; table.hasRemaining(); count++) {
      int length = table.getInt();
      Stamp stamp = new Stamp(table.getLong(), table.getLong(), table.getLong());
      int nameLength = table.getInt();
      require(length >= 0 && length < length() - bounds[count], "a document leaves the text");
      require(nameLength >= 0 && nameLength <= table.remaining(), "a path leaves the table");
      String name =
          new String(table.array(), table.arrayOffset() + table.position(), nameLength, UTF_8);
      table.position(table.position() + nameLength);
      documents.add(new Document.Stored(pathOf(name), stamp, this, count));
      bounds[count + 1] = bounds[count] + length + 1;
    }
    require(bounds[count] == length(), "the documents do not fill the text");
    return Arrays.copyOf(bounds, count + 1);
  }

  /** A name that this locale cannot spell becomes a path that no file has. */
  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      return Path.of("");
    }
  }

  private static void require(boolean condition, String problem) throws IOException {
    if (!condition) {
      throw new IOException(problem);
    }
  }

  List<Document.Stored> documents() {
    return documents;
  }

  /** The bytes of text, separators included, which is also the number of suffixes. */
  int length() {
    return layout.textLength();
  }

  ByteBuffer text() {
    return text;
  }

  GramFilter grams() {
    return grams;
  }

  /** By document, the {@link Shapes#signature} if some query has had to make it. In memory only. */
  AtomicReferenceArray<HashBits> signatures() {
    return signatures;
  }

  int start(int document) {
    return starts[document];
  }

  int end(int document) {
    return starts[document + 1] - 1;
  }

  int documentAt(int position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : ~found - 1;
  }

  int lineEndsBefore(int position) {
    int count = front.getInt(layout.linesStart() + position / LINE_STRIDE * Integer.BYTES);
    for (int at = position - position % LINE_STRIDE; at < position; at++) {
      count += text.get(at) == '\n' ? 1 : 0;
    }
    return count;
  }

  int sample(int block) {
    return front.getInt(layout.samplesStart() + block * Integer.BYTES);
  }

  /** Reads some blocks in a row, and throws unless they are as they were written. */
  void readBlocks(int first, int count, byte[] into) throws IOException {
    synchronized (file) {
      file.seek(layout.blockStart(first));
      file.readFully(into, 0, count * ShardLayout.BLOCK_BYTES);
    }
    CRC32C actual = new CRC32C();
    int entryBytes = ShardLayout.BLOCK_BYTES - Integer.BYTES;
    for (int index = 0; index < count; index++) {
      int start = index * ShardLayout.BLOCK_BYTES;
      actual.reset();
      actual.update(into, start, entryBytes);
      int seal = ShardLayout.seal(actual.getValue(), first + index, checksum);
      require(seal == ByteBuffer.wrap(into).getInt(start + entryBytes), "wrong checksum");
    }
  }

  /** Notes that the suffix array cannot be read. The text still serves the query at hand. */
  void markDamaged() {
    damaged = true;
  }

  /** False once it is damaged or something has written to its file. Deleting that does no harm. */
  boolean isSound() {
    try {
      if (damaged || file.length() != layout.fileLength()) {
        return false;
      }
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return !isOwn(now) || now.lastModifiedTime().equals(opened.lastModifiedTime());
    } catch (IOException e) {
      return !Files.exists(path);
    }
  }

  /** Deletes the file, unless an equal shard has taken its name since. */
  void delete() {
    try {
      if (isOwn(Files.readAttributes(path, BasicFileAttributes.class))) {
        Files.delete(path);
      }
    } catch (IOException e) {
      // Gone already, or not ours to delete. It is checked again before any later use.
    }
  }

  /** Only for a shard that no query can still hold. */
  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean isOwn(BasicFileAttributes now) {
    return Objects.equals(now.fileKey(), opened.fileKey());
  }
}
