/**
 * Turns the bytes of a source file into {@link refrain.lexer.Tokens}: one int a token, with the
 * statement structure marked in it (see {@link refrain.lexer.Symbol}).
 *
 * <pre>
 * bytes ─Scanner─► raw tokens ─Layout─► explicit blocks ─Brackets, Statements, Chains─► Tokens
 * </pre>
 *
 * <p>The stages know no language. A {@code Grammar} tells them a language's words, its comments and
 * quotes, and how its statements end. A {@code Layout} is needed only where blocks are made by
 * indentation or by keywords: it rewrites them as brackets.
 *
 * <p>Every stage accepts any input, runs in linear time and keeps its own stack.
 */
package refrain.lexer;
