/**
 * Questions that a suffix structure can answer and a search box cannot: where a snippet came from
 * ({@link refrain.query.Origin}), what files share ({@link refrain.query.Common}) and how a place
 * can be named ({@link refrain.query.Unique}). They read text as search does, with every line end
 * as LF, and measure it in characters, so no answer splits a character or a CRLF.
 */
package refrain.query;
