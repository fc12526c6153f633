package refrain.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import refrain.text.BadInput;
import refrain.text.Text;

/** Any bytes are refused as bad input, or make a baseline that can be used and written again. */
public final class BaselineFuzzer {
  private BaselineFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    BaselineFile baseline;
    try {
      baseline = BaselineFile.parse(Text.decode(input).toString(), "fuzzed");
    } catch (BadInput refused) {
      return;
    }
    var written = new ByteArrayOutputStream();
    baseline.writeTo(written);
    BaselineFile again = BaselineFile.parse(written.toString(UTF_8), "written");
    String codes = shapes(baseline);
    if (!codes.equals(shapes(again))) {
      throw new AssertionError("writing changed the shapes");
    }
    BitSet bare = new BitSet();
    bare.set(0, 2 * codes.length());
    Tiling.cover(baseline.accepted(), List.of(new Tiling.Target("a", codes + codes, bare)), 8);
    if (bare.cardinality() < codes.length()) {
      throw new AssertionError("a stretch was spent twice");
    }
  }

  private static String shapes(BaselineFile baseline) {
    return String.join("", baseline.accepted().stream().map(Stretch::shape).toList());
  }
}
