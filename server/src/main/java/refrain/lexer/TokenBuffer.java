package refrain.lexer;

import java.util.Arrays;

/** Tokens on their way through the stages, in parallel arrays that are reused from file to file. */
final class TokenBuffer {
  int count;
  int[] symbols = new int[4096];
  int[] traits = new int[4096];

  /** Byte offsets. A virtual token is empty, and stands at the end of the token before it. */
  int[] starts = new int[4096];

  int[] ends = new int[4096];

  /** For an opening bracket, the index of its closing one. */
  int[] partners = new int[4096];

  void add(int symbol, int tokenTraits, int start, int end) {
    int token = count;
    if (token == symbols.length) {
      grow();
    }
    symbols[token] = symbol;
    traits[token] = tokenTraits;
    starts[token] = start;
    ends[token] = end;
    count = token + 1;
  }

  void addVirtual(int symbol, int tokenTraits) {
    int at = count == 0 ? 0 : ends[count - 1];
    add(symbol, tokenTraits, at, at);
  }

  /** Appends a token of another buffer, with other traits. */
  void copy(TokenBuffer from, int token, int tokenTraits) {
    if (from.starts[token] == from.ends[token]) {
      addVirtual(from.symbols[token], tokenTraits);
    } else {
      add(from.symbols[token], tokenTraits, from.starts[token], from.ends[token]);
    }
  }

  /** Appends tokens of another buffer up to one that has any of some traits, and returns it. */
  int copyUntil(TokenBuffer from, int first, int someTraits) {
    int token = first;
    for (; token < from.count && (from.traits[token] & someTraits) == 0; token++) {
      add(from.symbols[token], from.traits[token], from.starts[token], from.ends[token]);
    }
    return token;
  }

  private void grow() {
    int capacity = count * 2;
    symbols = Arrays.copyOf(symbols, capacity);
    traits = Arrays.copyOf(traits, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    partners = Arrays.copyOf(partners, capacity);
  }

  // The readers below take any index: there are only blank tokens beyond the two ends.

  int traitsAt(int token) {
    return token >= 0 && token < count ? traits[token] : 0;
  }

  int tag(int token) {
    return Trait.tag(traitsAt(token));
  }

  boolean has(int token, int flags) {
    return (traitsAt(token) & flags) != 0;
  }

  /** The symbol without its marks. */
  int symbol(int token) {
    return token >= 0 && token < count ? Symbol.withoutMarks(symbols[token]) : Symbol.IGNORED;
  }

  int word(int token) {
    return Symbol.word(symbol(token));
  }

  int kind(int token) {
    return Symbol.kind(symbol(token));
  }

  boolean isName(int token) {
    return Symbol.isName(symbol(token));
  }

  boolean isKeyword(int token) {
    return kind(token) == Symbol.KEYWORD || kind(token) == Symbol.CONTROL;
  }

  void setKind(int token, int kind) {
    symbols[token] += kind - Symbol.kind(symbols[token]);
  }

  void setTag(int token, int tag) {
    traits[token] = (traits[token] & ~Trait.TAG) | tag;
  }

  /** Marks a stretch as a part, unless a statement opens or closes at its ends already. */
  void markPart(int first, int last) {
    if (first <= last && Symbol.role(symbols[first]) == 0 && !Symbol.closes(symbols[last])) {
      symbols[first] |= Symbol.PART;
      symbols[last] |= Symbol.CLOSES;
    }
  }
}
