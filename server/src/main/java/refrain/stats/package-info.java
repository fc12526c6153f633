/**
 * How repetitive a code base is.
 *
 * <p>The figures have two sources. Those about lines come from the clones, and so agree with {@code
 * refrain check}. Those about tokens come from one suffix array over all files, in {@link
 * refrain.stats.Repetition}, and depend on no threshold or filter of the clone search.
 */
package refrain.stats;
