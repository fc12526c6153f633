/**
 * The settings, from {@code .refrain.json}, the editor and the flags.
 *
 * <p>All three go through one table of keys, so they accept the same values and give the same
 * messages. Adding a setting is one constant in {@code Key} and one method in {@code Settings}.
 */
package refrain.settings;
