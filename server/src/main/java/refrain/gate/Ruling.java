package refrain.gate;

/**
 * What one gate decided.
 *
 * @param gate its flag, without the dashes
 * @param reason a phrase such as "2 new clones since main"
 */
public record Ruling(String gate, boolean passed, String reason) {}
