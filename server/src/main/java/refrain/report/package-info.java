/** Findings written out for people and for tools, one class for each format. */
package refrain.report;
