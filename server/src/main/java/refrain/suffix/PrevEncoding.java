package refrain.suffix;

/**
 * Baker's prev encoding. A symbol that is not negative is a constant and stands for itself. A
 * negative one is a parameter, and holds the distance back to its previous use, or 0 at its first.
 *
 * <pre>
 * x = y + x ;    becomes    0 = 0 + 4 ;
 * a = b + a ;    becomes    0 = 0 + 4 ;
 * </pre>
 *
 * Two stretches are one-to-one renamings of each other exactly when they read the same. A stretch
 * reads a distance that reaches before its own start as 0.
 */
public final class PrevEncoding {
  /** The low bits of a parameter hold a tag, which must be equal for two parameters to match. */
  public static final int TAG_BITS = 7;

  public static final int MAX_DISTANCE = (1 << (31 - TAG_BITS)) - 1;

  private static final int DISTANCE_BITS = MAX_DISTANCE << TAG_BITS;

  private PrevEncoding() {}

  /** The symbol of a parameter. A distance too long to hold counts as a first use. */
  public static int parameter(int distance, int tag) {
    return Integer.MIN_VALUE | (distance > MAX_DISTANCE ? 0 : distance << TAG_BITS) | tag;
  }

  /** The distance to the previous use, or 0 for a first use or a constant. */
  public static int distance(int symbol) {
    return (symbol & symbol >> 31 & DISTANCE_BITS) >>> TAG_BITS;
  }

  /** How a symbol reads when {@code depth} symbols of its stretch come before it. */
  public static int read(int symbol, int depth) {
    return distance(symbol) > depth ? symbol & ~DISTANCE_BITS : symbol;
  }

  /**
   * The first depth from {@code from} up to {@code to} at which two stretches read differently, or
   * {@code to}.
   */
  public static int mismatch(int[] a, int startA, int[] b, int startB, int from, int to) {
    for (int depth = from; depth < to; depth++) {
      int x = a[startA + depth];
      int y = b[startB + depth];
      if (x != y && read(x, depth) != read(y, depth)) {
        return depth;
      }
    }
    return to;
  }

  /** Whether two stretches of this length are equal up to a one-to-one renaming. */
  public static boolean matches(int[] a, int startA, int[] b, int startB, int length) {
    return mismatch(a, startA, b, startB, 0, length) == length;
  }

  /** For each parameter the distance to its next use; 0 for a last use or a constant. */
  public static int[] forwardDistances(int[] text) {
    int[] forward = new int[text.length];
    for (int i = 0; i < text.length; i++) {
      int distance = distance(text[i]);
      if (distance > 0) {
        forward[i - distance] = distance;
      }
    }
    return forward;
  }
}
