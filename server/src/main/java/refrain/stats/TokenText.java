package refrain.stats;

import java.util.Arrays;
import java.util.List;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.text.BadInput;
import refrain.workspace.SourceFile;

/**
 * The tokens of many files as one text over a dense alphabet. Tokens that are spelled alike are the
 * same letter. A separator ends each file, and stands in for each ignored token.
 */
final class TokenText {
  static final int SEPARATOR = 0;

  private static final long MOST_TOKENS = 2_000_000_000;

  final int[] letters;
  final int alphabetSize;

  private final List<SourceFile> files;
  private final int[] starts;

  TokenText(List<SourceFile> files) {
    this.files = files;
    starts = new int[files.size() + 1];
    long[] used = new long[(Symbol.WORD_MASK + 1) / Long.SIZE];
    for (int file = 0; file < files.size(); file++) {
      int[] symbols = files.get(file).tokens().symbols();
      if (starts[file] + 1L + symbols.length > MOST_TOKENS) {
        throw new BadInput("statistics take at most 2 billion tokens; name a smaller folder");
      }
      starts[file + 1] = starts[file] + symbols.length + 1;
      for (int symbol : symbols) {
        used[Symbol.word(symbol) / Long.SIZE] |= 1L << Symbol.word(symbol);
      }
    }
    // A word's letter is one more than the number of smaller words in use.
    int[] firstLetters = new int[used.length];
    int count = SEPARATOR + 1;
    for (int block = 0; block < used.length; block++) {
      firstLetters[block] = count;
      count += Long.bitCount(used[block]);
    }
    alphabetSize = count;
    letters = new int[starts[files.size()]];
    for (int file = 0; file < files.size(); file++) {
      int at = starts[file];
      for (int symbol : files.get(file).tokens().symbols()) {
        int word = Symbol.word(symbol);
        int smaller = Long.bitCount(used[word / Long.SIZE] & ((1L << word) - 1));
        letters[at++] =
            Symbol.kind(symbol) == Symbol.IGNORED
                ? SEPARATOR
                : firstLetters[word / Long.SIZE] + smaller;
      }
    }
  }

  /** Where a file begins. For the number of files, the length of the text. */
  int start(int file) {
    return starts[file];
  }

  Copy copyAt(int position, int length) {
    int found = Arrays.binarySearch(starts, position);
    int file = found >= 0 ? found : -found - 2;
    return new Copy(files.get(file), position - starts[file], position - starts[file] + length);
  }
}
