package refrain.live;

import java.nio.file.Path;
import java.util.List;
import refrain.settings.Severity;
import refrain.text.Range;

/**
 * What an editor says of one finding at one place. Equal remarks look the same.
 *
 * @param mark what is underlined
 * @param extent the code that it is about
 */
public record Remark(
    String code, Severity severity, Range mark, Range extent, String message, List<Link> links) {
  /** Another place that has to do with it. */
  public record Link(Path path, Range range, String message) {}
}
