/**
 * The command line. A {@link refrain.cli.Command} declares its flags, calls the engine and prints;
 * it holds no analysis. {@link refrain.cli.Main} turns every failure into one line and exit code 2.
 */
package refrain.cli;
