/**
 * Finds edits that were made in one copy only, and carries them to the others.
 *
 * <pre>
 * old copy ──Revision──► new copy          EditedCopy: the Changes, less renaming and layout
 *    │ clone
 * old sibling ──Revision──► new sibling    Sibling: does it lack a change, and where would it go?
 * </pre>
 *
 * <p>Finding works on tokens alone, so it needs no old text. Carrying works on the two current
 * texts: {@code Obstacles} decides whether it is safe, and {@code Rewrite} words the edits. Nothing
 * here reads a file or keeps state between calls.
 */
package refrain.drift;
