package refrain.clones;

import java.util.List;

/**
 * What a search found.
 *
 * @param clones most removable lines first
 * @param suspects by path and place
 * @param notes a sentence for each bound on the work that was hit
 */
public record Findings(List<Clone> clones, List<Suspect> suspects, List<String> notes) {
  public static final Findings NONE = new Findings(List.of(), List.of(), List.of());
}
