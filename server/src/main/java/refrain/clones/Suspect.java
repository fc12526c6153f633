package refrain.clones;

import refrain.text.Range;
import refrain.workspace.SourceFile;

/** A name that a copy most likely forgot to rename, and the same place in the original. */
public record Suspect(
    SourceFile file, int token, String expected, SourceFile original, int originalToken)
    implements Comparable<Suspect> {
  public String found() {
    return file.tokens().spelling(token);
  }

  public Range range() {
    return file.tokens().range(token, token + 1);
  }

  public Range originalRange() {
    return original.tokens().range(originalToken, originalToken + 1);
  }

  @Override
  public int compareTo(Suspect other) {
    int order = file.path().compareTo(other.file.path());
    order = order != 0 ? order : Integer.compare(token, other.token);
    order = order != 0 ? order : original.path().compareTo(other.original.path());
    return order != 0 ? order : Integer.compare(originalToken, other.originalToken);
  }
}
