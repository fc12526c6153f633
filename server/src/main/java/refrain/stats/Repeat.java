package refrain.stats;

import refrain.clones.Copy;

/** The same tokens in two places that do not overlap. They need not be whole statements. */
public record Repeat(Copy first, Copy second) {}
