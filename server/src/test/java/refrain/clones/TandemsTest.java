package refrain.clones;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refrain.clones.Tandems.Tandem;

class TandemsTest {
  @Property(tries = 3000, seed = "1")
  void findsWhatTryingEveryPlaceAndPeriodFinds(@ForAll long seed) {
    Random random = new Random(seed);
    int letters = 1 + random.nextInt(3);
    int period = 1 + random.nextInt(9);
    int[] values = new int[random.nextInt(60)];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          i >= period && random.nextInt(8) > 0 ? values[i - period] : random.nextInt(letters);
    }
    int minRepeats = 2 + random.nextInt(3);

    assertEquals(everyTandem(values, minRepeats), Tandems.find(values, minRepeats));
  }

  private static List<Tandem> everyTandem(int[] values, int minRepeats) {
    List<Tandem> found = new ArrayList<>();
    for (int period = 1; period < values.length; period++) {
      for (int from = 0; from + period <= values.length; from++) {
        int to = from + period;
        while (to < values.length && values[to] == values[to - period]) {
          to++;
        }
        Tandem tandem = new Tandem(from, to, period);
        if (to - from >= minRepeats * period
            && found.stream().noneMatch(f -> f.from() <= tandem.from() && tandem.to() <= f.to())) {
          found.add(tandem);
        }
      }
    }
    return found;
  }
}
