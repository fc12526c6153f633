package refrain.search;

import java.util.List;

/** Some consecutive matches, in the order of paths and positions, and how many there are in all. */
public record Page(long total, List<Match> matches) {}
