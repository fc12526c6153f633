/**
 * A workspace that follows an editor. It knows no protocol.
 *
 * <p>{@link refrain.live.LiveWorkspace} holds the findings. It belongs to the one thread of a
 * {@link refrain.live.Worker}, which notes changes as they come and does their work only when it
 * has nothing newer to note. {@link refrain.live.LiveSearch} hears of the same changes directly, so
 * that a search waits for neither a scan nor an edit. Every path is a real path, with links
 * resolved, so that a file has one name however the editor reached it.
 */
package refrain.live;
