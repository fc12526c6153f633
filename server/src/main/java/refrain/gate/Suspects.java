package refrain.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import refrain.clones.Suspect;
import refrain.workspace.SourceFile;

/** Tells new suspects from old. A suspect is known by the shape of the code around it. */
final class Suspects {
  private static final int CODES_ON_A_SIDE = 6;

  private Suspects() {}

  /** One for each suspect, in their order. */
  static List<Stretch> stretches(List<Suspect> suspects, PathNames names) {
    Map<SourceFile, Shape> shapes = new HashMap<>();
    List<Stretch> stretches = new ArrayList<>();
    for (Suspect suspect : suspects) {
      Shape shape = shapes.computeIfAbsent(suspect.file(), file -> new Shape(file.tokens()));
      int at = shape.index(suspect.token());
      int end = Math.min(shape.codes().length(), at + 1 + CODES_ON_A_SIDE);
      String around = shape.codes().substring(Math.max(0, at - CODES_ON_A_SIDE), end);
      stretches.add(new Stretch(names.of(suspect.file().path()), around));
    }
    return stretches;
  }

  /** Each old suspect excuses one of today's: in its own file if it can, and else anywhere. */
  static void judge(List<Suspect> today, List<Stretch> old, PathNames names, Verdict verdict) {
    List<Stretch> stretches = stretches(today, names);
    boolean[] excused = new boolean[stretches.size()];
    List<Stretch> unspent =
        spend(old, stretches, excused, each -> each.path() + " " + each.shape());
    spend(unspent, stretches, excused, Stretch::shape);
    for (int i = 0; i < excused.length; i++) {
      if (!excused[i]) {
        verdict.add(today.get(i));
      }
    }
  }

  private static List<Stretch> spend(
      List<Stretch> old, List<Stretch> today, boolean[] excused, Function<Stretch, String> key) {
    Map<String, List<Stretch>> byKey = new HashMap<>();
    for (Stretch stretch : old) {
      byKey.computeIfAbsent(key.apply(stretch), unused -> new ArrayList<>()).add(stretch);
    }
    for (int i = 0; i < excused.length; i++) {
      List<Stretch> equal = byKey.get(key.apply(today.get(i)));
      if (!excused[i] && equal != null && !equal.isEmpty()) {
        equal.remove(equal.size() - 1);
        excused[i] = true;
      }
    }
    return byKey.values().stream().flatMap(List::stream).toList();
  }
}
