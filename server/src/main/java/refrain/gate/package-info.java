/**
 * Tells new duplication from old.
 *
 * <p>Both gates describe the accepted duplication in the same way, as a list of {@link
 * refrain.gate.Stretch}es: a baseline reads it from a file, and {@code --since} works it out from
 * git. Each accepted token excuses one duplicated token of today, wherever it has moved. A copy
 * that is left with too much unexcused is new, and so is its clone.
 */
package refrain.gate;
