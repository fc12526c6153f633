/**
 * String structures. They know sequences of ints or bytes, and nothing of files or source code.
 *
 * <p>The trees read their symbols through {@link refrain.suffix.PrevEncoding}, so one tree serves
 * plain text, which has no parameters, and parameterized text alike.
 */
package refrain.suffix;
