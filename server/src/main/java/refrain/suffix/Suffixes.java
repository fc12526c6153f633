package refrain.suffix;

import java.util.Arrays;

/**
 * A text and those of its suffixes that a tree should hold. Suffix {@code i} runs from {@code
 * starts[i]} up to {@code ends[i]}. The starts ascend, and no symbol is {@link Integer#MAX_VALUE}.
 */
public record Suffixes(int[] text, int[] starts, int[] ends) {
  /** What a suffix reads past its end. It equals nothing, not even another end. */
  static final int END = Integer.MAX_VALUE;

  /** Suffixes that all run to the end of the text. */
  public static Suffixes of(int[] text, int[] starts) {
    int[] ends = new int[starts.length];
    Arrays.fill(ends, text.length);
    return new Suffixes(text, starts, ends);
  }

  public int count() {
    return starts.length;
  }

  /** The number of the suffix that starts at this offset, or a negative number. */
  public int indexOf(int offset) {
    return Arrays.binarySearch(starts, offset);
  }

  public int length(int suffix) {
    return ends[suffix] - starts[suffix];
  }
}
