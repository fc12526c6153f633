/**
 * Finds text in a workspace.
 *
 * <p>A {@link refrain.search.Corpus} is the workspace at one moment: its documents in path order,
 * each as valid UTF-8 with every line end made LF. A document lies in a {@code Shard} (immutable,
 * in the cache, with a suffix array), in memory (changed or unsaved, with a suffix tree), or only
 * on disk. Every query can be answered by a {@code Scanner} alone; shards and the tree only save it
 * work. So an answer is the same however much of the index exists.
 */
package refrain.search;
