package refrain.suffix;

import java.util.Arrays;

/** A growing list of longs that also serves as a stack. */
public final class LongList {
  private long[] values = new long[4];
  private int size;

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  public long get(int index) {
    return values[index];
  }

  public long pop() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public long[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
