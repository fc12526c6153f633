package refrain.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.search.Place;

/** A text, with LF for its line ends, and where it stands. */
public record PlacedText(@Nullable String text, List<Place> places) {}
