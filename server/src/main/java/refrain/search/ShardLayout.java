package refrain.search;

/**
 * Where the parts of a shard file lie. Numbers are big-endian.
 *
 * <pre>
 * header   magic, version, length of the text, length of the table, CRC-32C of the front
 * front    text     each document, followed by the separator
 *          grams    a GramFilter of the text
 *          samples  the first entry of each block, 4 bytes
 *          lines    the line ends before each 512th byte of the text, 4 bytes
 *          table    for each document its length, its stamp and its path
 * blocks   the suffix array, 256 entries of 3 bytes at a time, each with a checksum
 * </pre>
 *
 * That is about 4.3 bytes for each byte of text. The front is checked on opening and then mapped.
 * Blocks are read and checked as a query needs them: a search runs on the samples until one block
 * is left. Mapped, they would soon all count as the process's memory.
 */
record ShardLayout(int textLength, int tableLength) {
  static final long MAGIC = 0x5246524E53485244L;
  static final int VERSION = 1;
  static final int HEADER_BYTES = 24;

  /** An entry of three bytes can point no further. */
  static final int MAX_TEXT_BYTES = 16 << 20;

  /** No UTF-8 text has this byte, so no match runs from one document into the next. */
  static final byte SEPARATOR = (byte) 0xFF;

  static final int BLOCK_ENTRIES = 256;
  static final int ENTRY_BYTES = 3;
  static final int BLOCK_BYTES = BLOCK_ENTRIES * ENTRY_BYTES + Integer.BYTES;
  static final int LINE_STRIDE = 512;

  int blocks() {
    return (textLength + BLOCK_ENTRIES - 1) / BLOCK_ENTRIES;
  }

  int gramsStart() {
    return HEADER_BYTES + textLength;
  }

  int samplesStart() {
    return gramsStart() + GramFilter.bytesFor(textLength);
  }

  int linesStart() {
    return samplesStart() + Integer.BYTES * blocks();
  }

  int tableStart() {
    return linesStart() + Integer.BYTES * ((textLength + LINE_STRIDE - 1) / LINE_STRIDE);
  }

  long blockStart(int block) {
    return (long) tableStart() + tableLength + (long) block * BLOCK_BYTES;
  }

  long fileLength() {
    return blockStart(blocks());
  }

  /** Ties a block's checksum to its place and its shard, so that a misplaced block fails too. */
  static int seal(long blockChecksum, int block, int frontChecksum) {
    return (int) blockChecksum ^ (frontChecksum + block);
  }
}
