package refrain.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static refrain.search.ShardLayout.BLOCK_BYTES;
import static refrain.search.ShardLayout.BLOCK_ENTRIES;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import refrain.suffix.SuffixArray;

/** Gathers documents and writes them as a shard. It keeps its large arrays for the next one. */
final class ShardWriter {
  private static final int BLOCKS_PER_WRITE = 64;

  /** Bounds the table, which would otherwise grow freely with empty documents. */
  private static final int MAX_TABLE_BYTES = 4 << 20;

  private final ByteArrayOutputStream table = new ByteArrayOutputStream();
  private final int capacity;
  private byte[] text = {};
  private int[] suffixes = {};
  private ByteBuffer aids = ByteBuffer.allocate(0);
  private int length;

  ShardWriter(int capacity) {
    this.capacity = capacity;
  }

  /** An empty shard takes a document over its capacity too. */
  boolean hasRoomFor(long documentLength) {
    return length == 0 || (length + documentLength < capacity && table.size() < MAX_TABLE_BYTES);
  }

  void add(Document.Held document) throws IOException {
    int documentLength = document.text().length;
    int needed = length + documentLength + 1;
    if (needed > text.length) {
      text = Arrays.copyOf(text, Math.max(needed, Math.min(capacity, 8 * needed)));
    }
    System.arraycopy(document.text(), 0, text, length, documentLength);
    text[needed - 1] = ShardLayout.SEPARATOR;
    length = needed;
    byte[] name = document.path().toString().getBytes(UTF_8);
    DataOutputStream entry = new DataOutputStream(table);
    entry.writeInt(documentLength);
    entry.writeLong(document.stamp().size());
    entry.writeLong(document.stamp().modified());
    entry.writeLong(document.stamp().changed());
    entry.writeInt(name.length);
    entry.write(name);
  }

  ShardLayout layout() {
    return new ShardLayout(length, table.size());
  }

  /** Writes the shard and forgets its documents. Returns a name that equal shards share. */
  String writeTo(OutputStream out) throws IOException {
    if (suffixes.length < length) {
      suffixes = new int[length > capacity / 2 ? Math.max(capacity, length) : length];
    }
    SuffixArray.sort(text, length, suffixes);
    fillAids(layout());
    byte[] entries = table.toByteArray();
    CRC32C front = new CRC32C();
    front.update(text, 0, length);
    front.update(aids.array(), 0, aids.position());
    front.update(entries);
    int checksum = (int) front.getValue();
    ByteBuffer header = ByteBuffer.allocate(ShardLayout.HEADER_BYTES);
    header.putLong(ShardLayout.MAGIC).putInt(ShardLayout.VERSION);
    header.putInt(length).putInt(entries.length).putInt(checksum);
    out.write(header.array());
    writeInPieces(out, text, length);
    writeInPieces(out, aids.array(), aids.position());
    writeInPieces(out, entries, entries.length);
    writeBlocks(out, checksum);
    String name = Integer.toHexString(checksum) + "-" + length;
    length = 0;
    table.reset();
    return name;
  }

  /** The grams, the samples and the lines. */
  private void fillAids(ShardLayout layout) {
    int size = layout.tableStart() - layout.gramsStart();
    if (aids.capacity() < size) {
      aids = ByteBuffer.allocate(size + size / 8);
    }
    int gramBytes = GramFilter.bytesFor(length);
    Arrays.fill(aids.array(), 0, gramBytes, (byte) 0);
    new GramFilter(aids.slice(0, gramBytes)).addAll(text, length);
    aids.position(gramBytes);
    for (int rank = 0; rank < length; rank += BLOCK_ENTRIES) {
      aids.putInt(suffixes[rank]);
    }
    int lineEnds = 0;
    for (int from = 0; from < length; from += ShardLayout.LINE_STRIDE) {
      aids.putInt(lineEnds);
      for (int at = from, to = Math.min(length, from + ShardLayout.LINE_STRIDE); at < to; at++) {
        lineEnds += text[at] == '\n' ? 1 : 0;
      }
    }
  }

  private void writeBlocks(OutputStream out, int frontChecksum) throws IOException {
    byte[] blocks = new byte[BLOCKS_PER_WRITE * BLOCK_BYTES];
    CRC32C checksum = new CRC32C();
    int at = 0;
    for (int block = 0, count = layout().blocks(); block < count; block++) {
      int start = at;
      for (int rank = block * BLOCK_ENTRIES; rank < (block + 1) * BLOCK_ENTRIES; rank++) {
        int suffix = rank < length ? suffixes[rank] : 0;
        blocks[at++] = (byte) (suffix >> 16);
        blocks[at++] = (byte) (suffix >> 8);
        blocks[at++] = (byte) suffix;
      }
      checksum.reset();
      checksum.update(blocks, start, at - start);
      ByteBuffer.wrap(blocks)
          .putInt(at, ShardLayout.seal(checksum.getValue(), block, frontChecksum));
      at += Integer.BYTES;
      if (at == blocks.length || block + 1 == count) {
        out.write(blocks, 0, at);
        at = 0;
      }
    }
  }

  /** The runtime copies each write to native memory, and keeps that memory. */
  private static void writeInPieces(OutputStream out, byte[] bytes, int count) throws IOException {
    int piece = BLOCKS_PER_WRITE * BLOCK_BYTES;
    for (int from = 0; from < count; from += piece) {
      out.write(bytes, from, Math.min(piece, count - from));
    }
  }
}
