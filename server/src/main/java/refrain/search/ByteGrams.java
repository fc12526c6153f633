package refrain.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Hashes some bytes in a row in constant time. Of more than 32, it reads only a sample. */
public final class ByteGrams {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteGrams() {}

  public static int hash(byte[] text, int at, int gram) {
    long hash = 0;
    if (gram < Long.BYTES) {
      for (int offset = 0; offset < gram; offset++) {
        hash = hash << 8 | (text[at + offset] & 0xFF);
      }
    } else {
      for (int offset = 0; offset < gram - Long.BYTES; offset += Math.max(Long.BYTES, gram / 4)) {
        hash = mix(hash ^ (long) EIGHT_BYTES.get(text, at + offset));
      }
      hash ^= (long) EIGHT_BYTES.get(text, at + gram - Long.BYTES);
    }
    return (int) mix(mix(hash));
  }

  private static long mix(long value) {
    long product = value * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 32;
  }
}
