package refrain.search;

import java.util.Arrays;
import refrain.lexer.Symbol;
import refrain.suffix.PrevEncoding;

/**
 * Tokens as renamed search reads them. A token's shape is what no renaming changes: the kind of a
 * name, that a literal is one, and the spelling of anything else. Statement marks are left out,
 * since a snippet may be cut from anywhere.
 */
final class Shapes {
  /** The number of shapes in a row that a {@link #signature} speaks of. */
  static final int GRAM = 6;

  private int[] encoded = {};

  /** An open hash table of the last use of each name, as its offset in the stretch plus one. */
  private int[] lastUses = {};

  static int of(int symbol) {
    int kind = Symbol.kind(symbol);
    return kind <= Symbol.LITERAL ? kind : Symbol.withoutMarks(symbol);
  }

  static int hash(int[] symbols, int at, int count) {
    long hash = 0;
    for (int token = at; token < at + count; token++) {
      hash = (hash + of(symbols[token]) + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  /** Which grams a file has, at a bit for each token. It spares lexing the file to rule it out. */
  static HashBits signature(int[] symbols) {
    HashBits signature = new HashBits(symbols.length + 256);
    for (int at = 0; at + GRAM <= symbols.length; at++) {
      signature.add(hash(symbols, at, GRAM));
    }
    return signature;
  }

  /** The prev encoding of a stretch, at the start of an array that the next call overwrites. */
  int[] encode(int[] symbols, int from, int to) {
    int length = to - from;
    int slots = 4 * Integer.highestOneBit(length | 1);
    if (encoded.length < length) {
      encoded = new int[length];
    }
    if (lastUses.length < slots) {
      lastUses = new int[slots];
    }
    Arrays.fill(lastUses, 0, slots, 0);
    for (int at = 0; at < length; at++) {
      int symbol = Symbol.withoutMarks(symbols[from + at]);
      if (!Symbol.isName(symbol)) {
        encoded[at] = of(symbol);
        continue;
      }
      int slot = (symbol * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots - 1);
      while (lastUses[slot] != 0
          && Symbol.withoutMarks(symbols[from + lastUses[slot] - 1]) != symbol) {
        slot = (slot + 1) & (slots - 1);
      }
      int distance = lastUses[slot] == 0 ? 0 : at + 1 - lastUses[slot];
      encoded[at] = PrevEncoding.parameter(distance, Symbol.kind(symbol));
      lastUses[slot] = at + 1;
    }
    return encoded;
  }
}
