/**
 * Turns the nodes of the suffix trees into findings.
 *
 * <p>A <em>stretch</em> is a run of adjacent sibling statements. Each statement starts one suffix,
 * which runs to the end of its block ({@code Starts}), once as tokens and once prev-encoded ({@code
 * Code}). The leaves below a node are then all the occurrences of a stretch.
 *
 * <pre>
 * node ─Repeats─► maximal classes ─Kinship─► exact and renamed clones ─┐
 * node ─Seeds─► pairs of places ─┬─Chains─► near clones ───────────────┼─Subsumption─► Findings
 *                                └─ForgottenRenames─► suspects         │
 * file ─Runs─► runs ───────────────────────────────────────────────────┘
 * </pre>
 *
 * <p>{@link refrain.clones.CloneSearch} feeds these stages from trees that it builds for one visit.
 * {@link refrain.clones.CloneIndex} feeds them from trees that it keeps, starting at the leaves of
 * one file. No stage depends on the order of files or nodes, so both give the same findings.
 */
package refrain.clones;
