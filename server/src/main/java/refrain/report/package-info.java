/**
 * Findings written out for people and for tools. Each format is one {@link refrain.report.Report},
 * which streams an {@link refrain.report.Outcome} and decides nothing about it.
 *
 * <p>A report's size is linear in the number of copies: where a format repeats a clone's other
 * copies at each one, it names a few and counts the rest.
 */
package refrain.report;
