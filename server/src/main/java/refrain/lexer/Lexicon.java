package refrain.lexer;

import org.jspecify.annotations.Nullable;

/** The fixed spellings of one language, in a table that is probed by a spelling's hash. */
final class Lexicon {
  private static final int SLOTS = 1024;

  private final long[] hashes = new long[SLOTS];
  private final int[] symbols = new int[SLOTS];
  private final int[] traits = new int[SLOTS];
  private final @Nullable String[] spellings = new String[SLOTS];

  /** Adds a spelling, or changes its kind. */
  void define(String spelling, int kind) {
    long hash = Words.hash(spelling);
    int slot = Words.word(hash) & (SLOTS - 1);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    hashes[slot] = hash;
    symbols[slot] = Symbol.of(kind, Words.word(hash));
    spellings[slot] = spelling;
  }

  /** The slot of a spelling, or -1. */
  int find(long hash) {
    int slot = Words.word(hash) & (SLOTS - 1);
    while (hashes[slot] != hash) {
      if (hashes[slot] == 0) {
        return -1;
      }
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }

  int symbol(int slot) {
    return symbols[slot];
  }

  int traits(int slot) {
    return traits[slot];
  }

  void setTraits(int slot, int value) {
    traits[slot] = value;
  }

  /** The spelling of a word, or "" if it is none of this language's. */
  String spelling(int word) {
    for (int slot = word & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
      String spelling = spellings[slot];
      if (spelling == null) {
        return "";
      }
      if (Symbol.word(symbols[slot]) == word) {
        return spelling;
      }
    }
  }
}
