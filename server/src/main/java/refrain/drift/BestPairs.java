package refrain.drift;

import java.util.function.IntBinaryOperator;

/** The heaviest pairing of two sequences that keeps their order, by dynamic programming. */
final class BestPairs {
  private static final byte SKIP_LEFT = 1;
  private static final byte SKIP_RIGHT = 2;
  private static final byte PAIR = 3;

  private BestPairs() {}

  /**
   * Sets {@code partners[left] = right} for each pair. Between equally heavy pairings, it favours
   * the one with longer unbroken rows. Time and memory are the product of the two lengths.
   *
   * @param weight of a left and a right item; 0 if they cannot pair
   */
  static void find(
      int leftFrom,
      int leftTo,
      int rightFrom,
      int rightTo,
      IntBinaryOperator weight,
      int[] partners) {
    int rows = leftTo - leftFrom + 1;
    int columns = rightTo - rightFrom + 1;
    byte[] moves = new byte[rows * columns];
    moves[0] = PAIR;
    int[] best = new int[columns];
    for (int row = 1; row < rows; row++) {
      int diagonal = 0;
      for (int column = 1; column < columns; column++) {
        int cell = row * columns + column;
        int gain = 2 * weight.applyAsInt(leftFrom + row - 1, rightFrom + column - 1);
        int paired = gain == 0 ? -1 : diagonal + gain + (moves[cell - columns - 1] == PAIR ? 1 : 0);
        diagonal = best[column];
        best[column] = Math.max(paired, Math.max(diagonal, best[column - 1]));
        moves[cell] =
            best[column] == paired ? PAIR : best[column] == diagonal ? SKIP_LEFT : SKIP_RIGHT;
      }
    }
    int row = rows - 1;
    int column = columns - 1;
    while (row > 0 && column > 0) {
      byte move = moves[row * columns + column];
      if (move == PAIR) {
        partners[leftFrom + row - 1] = rightFrom + column - 1;
      }
      row -= move == SKIP_RIGHT ? 0 : 1;
      column -= move == SKIP_LEFT ? 0 : 1;
    }
  }
}
