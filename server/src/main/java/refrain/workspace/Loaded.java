package refrain.workspace;

/** What became of a source file: it was lexed, or left out for a reason. */
public sealed interface Loaded permits SourceFile, Skipped {}
