package refrain.clones;

import refrain.text.Range;
import refrain.workspace.SourceFile;

/** One stretch of one file: the tokens from {@code firstToken} up to {@code endToken}. */
public record Copy(SourceFile file, int firstToken, int endToken) implements Comparable<Copy> {
  public Range range() {
    return file.tokens().range(firstToken, endToken);
  }

  public int tokens() {
    return endToken - firstToken;
  }

  public int startLine() {
    return file.tokens().line(firstToken);
  }

  public int endLine() {
    return file.tokens().endLine(endToken - 1);
  }

  public int lines() {
    return endLine() - startLine() + 1;
  }

  public boolean contains(Copy other) {
    return file == other.file && firstToken <= other.firstToken && other.endToken <= endToken;
  }

  public boolean overlaps(Copy other) {
    return file == other.file && firstToken < other.endToken && other.firstToken < endToken;
  }

  /** By path, then by place; of two that start together, the longer comes first. */
  @Override
  public int compareTo(Copy other) {
    int byPath = file == other.file ? 0 : file.path().compareTo(other.file.path());
    if (byPath != 0) {
      return byPath;
    }
    return firstToken != other.firstToken
        ? Integer.compare(firstToken, other.firstToken)
        : Integer.compare(other.endToken, endToken);
  }

  // Written out, since linking the generated ones costs start-up time.
  @Override
  public boolean equals(Object other) {
    return other instanceof Copy that
        && file == that.file
        && firstToken == that.firstToken
        && endToken == that.endToken;
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + firstToken) * 31 + endToken;
  }
}
