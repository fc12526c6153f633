package refrain.lexer;

/** Makes each item of a list a part, if one of them is long enough to be worth a start. */
final class Lists {
  private static final int LONG_ITEM = 16;

  private final Grammar grammar;
  private final TokenBuffer out;

  /** The separators in all the lists that are open. */
  private final IntStack separators = new IntStack();

  Lists(Grammar grammar, TokenBuffer out) {
    this.grammar = grammar;
    this.out = out;
  }

  int separators() {
    return separators.size();
  }

  /** The last token of the output ends an item. */
  void noteSeparator() {
    separators.push(out.count - 1);
  }

  /** Ends an item with a virtual token. */
  void separate(int symbol) {
    out.addVirtual(symbol, Trait.PLAIN);
    noteSeparator();
  }

  /** The closing bracket of a list comes next in the output. */
  void close(Frame list) {
    if (out.count - list.outputOpener > LONG_ITEM && isList(list) && hasLongItem(list)) {
      separate(Words.COMMA);
      int first = list.outputOpener + 1;
      for (int i = list.firstComma; i < separators.size(); i++) {
        out.markPart(afterDirectives(first, separators.get(i)), separators.get(i));
        first = separators.get(i) + 1;
      }
    }
    separators.truncate(list.firstComma);
  }

  private boolean isList(Frame list) {
    int tag = out.tag(list.outputOpener);
    boolean hasItems = separators.size() > list.firstComma;
    return !out.has(list.outputOpener, Trait.GROUP)
        && (tag == Trait.OPEN_BRACE
            || (hasItems && (tag == Trait.OPEN_SQUARE || grammar.splitsArguments)));
  }

  private boolean hasLongItem(Frame list) {
    int before = list.outputOpener;
    for (int i = list.firstComma; i < separators.size(); i++) {
      if (separators.get(i) - before > LONG_ITEM) {
        return true;
      }
      before = separators.get(i);
    }
    return out.count - before > LONG_ITEM;
  }

  /** Preprocessor lines before an item are its siblings. */
  private int afterDirectives(int first, int last) {
    int token = first;
    while (token < last && Symbol.role(out.symbols[token]) == Symbol.STATEMENT) {
      while (!Symbol.closes(out.symbols[token])) {
        token++;
      }
      token++;
    }
    return token;
  }
}
