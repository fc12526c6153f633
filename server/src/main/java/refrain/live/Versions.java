package refrain.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import refrain.lexer.Tokens;
import refrain.workspace.SourceFile;

/** Tells whether two readings of a file can stand for each other. */
final class Versions {
  private Versions() {}

  /** Whether they have the same tokens in the same places. Two missing files agree too. */
  static boolean agree(@Nullable SourceFile one, @Nullable SourceFile other) {
    if (one == null || other == null || one.equals(other)) {
      return (one == null) == (other == null);
    }
    Tokens left = one.tokens();
    Tokens right = other.tokens();
    if (left.lines() != right.lines() || !Arrays.equals(left.symbols(), right.symbols())) {
      return false;
    }
    for (int token = 0; token < left.count(); token++) {
      if (!left.start(token).equals(right.start(token))
          || !left.end(token).equals(right.end(token))) {
        return false;
      }
    }
    return true;
  }
}
