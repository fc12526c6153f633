package refrain.suffix;

/** A stretch of bytes or of ints, so that one algorithm serves both without widening the bytes. */
final class Symbols {
  private static final byte[] NO_BYTES = {};
  private static final int[] NO_INTS = {};

  private final byte[] bytes;
  private final int[] ints;
  private final boolean narrow;
  private final int offset;
  private final int length;

  private Symbols(byte[] bytes, int[] ints, boolean narrow, int offset, int length) {
    this.bytes = bytes;
    this.ints = ints;
    this.narrow = narrow;
    this.offset = offset;
    this.length = length;
  }

  static Symbols of(byte[] bytes, int length) {
    return new Symbols(bytes, NO_INTS, true, 0, length);
  }

  static Symbols of(int[] ints, int offset, int length) {
    return new Symbols(NO_BYTES, ints, false, offset, length);
  }

  int at(int index) {
    return narrow ? bytes[index] & 0xFF : ints[offset + index];
  }

  int length() {
    return length;
  }
}
