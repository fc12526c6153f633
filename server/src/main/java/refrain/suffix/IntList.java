package refrain.suffix;

import java.util.Arrays;

/** A growing list of ints that also serves as a stack. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  /** Adds the numbers from {@code from} up to {@code to}. */
  public void addRange(int from, int to) {
    if (size + to - from > values.length) {
      values = Arrays.copyOf(values, 2 * (size + to - from));
    }
    for (int value = from; value < to; value++) {
      values[size++] = value;
    }
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int pop() {
    return values[--size];
  }

  /** Drops the values from this index on. */
  public void truncate(int newSize) {
    size = newSize;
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

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
