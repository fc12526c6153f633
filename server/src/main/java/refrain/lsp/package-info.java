/**
 * The language server: the only package that knows the protocol. See {@code docs/protocol.md}.
 *
 * <p>One thread reads messages and never waits: it follows the documents' text, and hands changes
 * and requests to the worker of {@link refrain.live}, in order. Searches run on threads of their
 * own, and one more thread writes. What arrives is read as plain JSON, and what leaves is made of
 * lsp4j's types, or of records for Refrain's own requests.
 */
package refrain.lsp;
