package refrain.query;

import java.util.ArrayList;
import java.util.List;
import refrain.search.ByteGrams;
import refrain.search.Sieve;
import refrain.search.Utf8;

/** Whole characters of one of several texts, from one byte up to another. */
record Stretch(int text, int from, int to) {
  private static final int BITS_PER_GRAM = 8;

  static List<Stretch> whole(List<byte[]> texts) {
    List<Stretch> whole = new ArrayList<>();
    for (byte[] text : texts) {
      whole.add(new Stretch(whole.size(), 0, text.length));
    }
    return whole;
  }

  /**
   * Stretches, in order, that hold every place of each string of {@code least} bytes or more that
   * two texts share. Such a string has a place in a text after the first that has it, so one pass
   * finds all such strings, and a second all their places.
   */
  static List<Stretch> shared(List<byte[]> texts, int least) {
    int gram = least - Math.max(2, least / 4);
    int bits = BITS_PER_GRAM * bytes(whole(texts));
    Sieve earlier = new Sieve(bits, gram, least);
    Sieve repeated = new Sieve(bits, gram, least);
    for (int index = 0; index < texts.size(); index++) {
      byte[] text = texts.get(index);
      earlier.sift(
          text.length,
          at -> ByteGrams.hash(text, at, gram),
          (from, to) -> repeated.allow(from, to, at -> ByteGrams.hash(text, at, gram)));
      if (index + 1 < texts.size()) {
        earlier.allow(0, text.length, at -> ByteGrams.hash(text, at, gram));
      }
    }
    List<Stretch> shared = new ArrayList<>();
    for (Stretch whole : whole(texts)) {
      byte[] text = texts.get(whole.text);
      repeated.sift(
          text.length,
          at -> ByteGrams.hash(text, at, gram),
          (from, to) ->
              shared.add(
                  new Stretch(whole.text, Utf8.startOf(text, from), Utf8.startOf(text, to))));
    }
    return shared;
  }

  static int bytes(List<Stretch> stretches) {
    long bytes = 0;
    for (Stretch stretch : stretches) {
      bytes += stretch.to - stretch.from;
    }
    return (int) Math.min(Integer.MAX_VALUE, bytes);
  }
}
