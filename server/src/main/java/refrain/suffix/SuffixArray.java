package refrain.suffix;

/**
 * Suffix arrays: the starts of all suffixes of a text, in sorted order. A suffix sorts before any
 * longer one that it is a prefix of. The text needs no end marker, and sorting takes linear time.
 */
public final class SuffixArray {
  private SuffixArray() {}

  /** Sorts the suffixes of a text whose symbols lie in {@code [0, alphabetSize)}. */
  public static int[] of(int[] text, int alphabetSize) {
    int[] suffixes = new int[text.length];
    new InducedSort(Symbols.of(text, 0, text.length), alphabetSize, suffixes).sort();
    return suffixes;
  }

  /** Sorts the suffixes of a text of unsigned bytes. */
  public static int[] of(byte[] text) {
    int[] suffixes = new int[text.length];
    sort(text, text.length, suffixes);
    return suffixes;
  }

  /** The same for the first {@code length} bytes, into an array that the caller can reuse. */
  public static void sort(byte[] text, int length, int[] suffixes) {
    new InducedSort(Symbols.of(text, length), 256, suffixes).sort();
  }
}
