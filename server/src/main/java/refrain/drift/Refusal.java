package refrain.drift;

import refrain.clones.Copy;

/** Why a change cannot be carried to a sibling, as a clause such as "'total' is in use there". */
public record Refusal(Copy sibling, String reason) {}
