package refrain.clones;

/** The hash behind ids and statement forms. It is the same in every run. */
final class Hash {
  private Hash() {}

  static long mix(long hash, int value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  static long of(int[] symbols, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = mix(hash, symbols[i]);
    }
    return hash;
  }

  static long ofTokens(Copy copy) {
    return of(copy.file().tokens().symbols(), copy.firstToken(), copy.endToken());
  }

  /** A slot for a key in a table whose length is a power of two. */
  static int slot(int key, int tableLength) {
    return (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(tableLength - 1);
  }
}
