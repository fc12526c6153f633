package refrain.search;

import java.util.Arrays;

/** A growing list of stretches, each a start and an end that are not negative. */
final class Spans {
  private long[] packed = new long[8];
  private int size;

  void add(int start, int end) {
    if (size == packed.length) {
      packed = Arrays.copyOf(packed, 2 * size);
    }
    packed[size++] = (long) start << 32 | end;
  }

  int size() {
    return size;
  }

  int start(int index) {
    return (int) (packed[index] >> 32);
  }

  int end(int index) {
    return (int) packed[index];
  }

  void clear() {
    size = 0;
  }

  void sort() {
    Arrays.sort(packed, 0, size);
  }

  /** Of sorted spans, keeps those that a reader would take: the leftmost, and there the longest. */
  void dropOverlaps() {
    int kept = 0;
    int free = 0;
    for (int index = 0; index < size; index++) {
      boolean longest = index + 1 == size || start(index + 1) != start(index);
      if (longest && start(index) >= free) {
        free = end(index);
        packed[kept++] = packed[index];
      }
    }
    size = kept;
  }

  /** In sorted spans, the index of the first that starts here or later. */
  int firstFrom(int position) {
    int index = Arrays.binarySearch(packed, 0, size, (long) position << 32);
    return index < 0 ? ~index : index;
  }
}
