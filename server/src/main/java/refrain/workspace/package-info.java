/**
 * Which files are read, and reading them.
 *
 * <p>A {@link refrain.workspace.Walker} lists the files under some roots that git would not ignore
 * and no exclusion names. It reads git's own files and starts no process. A {@link
 * refrain.workspace.SourceLoader} reads those in a known language, leaves out what no person wrote,
 * and lexes the rest. The command line and the editor both go through these two, so they agree.
 */
package refrain.workspace;
