package refrain.clones;

import java.util.Arrays;

/** A growing set of ints, which numbers them in the order of their arrival. */
final class IntSet {
  private int[] keys = new int[32];

  /** One more than the number of the key in each slot, or 0. */
  private int[] slots = new int[64];

  private int size;

  /** Returns whether the key is new. */
  boolean add(int key) {
    int before = size;
    return number(key) == before;
  }

  /** The number of a key, which is added if it is new. */
  int number(int key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size] = key;
    slots[slot] = ++size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  boolean contains(int key) {
    return slots[slotOf(key)] != 0;
  }

  int size() {
    return size;
  }

  private int slotOf(int key) {
    int slot = Hash.slot(key, slots.length);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, size * 4);
    slots = new int[size * 8];
    for (int i = 0; i < size; i++) {
      slots[slotOf(keys[i])] = i + 1;
    }
  }
}
