package refrain.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * What can be told of an RE2 expression without running it: above all, the literals that every
 * match holds. Whatever it does not understand requires nothing, and bad syntax is for RE2/J to
 * report.
 */
final class RegexOutline {
  private static final int NO_CHARACTER = -1;
  private static final long HUGE = Integer.MAX_VALUE;
  private static final int FIRST_UNFOLDABLE = 0x1C80;
  private static final int LAST_UNFOLDABLE = 0x1C88;

  /** A character, a class or a group, with its repetition. */
  private static final class Atom {
    int character = NO_CHARACTER;
    List<List<String>> required = List.of();
    long size = 1;
    boolean optional;
    boolean repeated;
  }

  /** The alternatives of a group that is still open. */
  private record Group(List<List<Atom>> alternatives) {
    Group() {
      this(new ArrayList<>(List.of(new ArrayList<>())));
    }

    List<Atom> current() {
      return alternatives.get(alternatives.size() - 1);
    }
  }

  private final String source;
  private final Deque<Group> open = new ArrayDeque<>();
  private final Atom whole;
  private int at;
  private int nesting;
  private boolean mayIgnoreCase;
  private boolean namesLineEnd;
  private boolean namesUnfoldable;
  private boolean endsInQuote;

  RegexOutline(String source) {
    this.source = source;
    open.push(new Group());
    while (at < source.length()) {
      readOne();
    }
    whole = close(open.getLast());
  }

  /** Every match holds a member of each of these lists. */
  List<List<String>> required() {
    return whole.required;
  }

  /** The number of atoms once counted repetitions are written out. */
  long size() {
    return whole.size;
  }

  int nesting() {
    return nesting;
  }

  boolean mayIgnoreCase() {
    return mayIgnoreCase;
  }

  /** Whether it asks for a line end in so many words, or lets the dot match one. */
  boolean namesLineEnd() {
    return namesLineEnd;
  }

  /** Whether it names one of nine old Cyrillic letters that RE2/J would try for ever to fold. */
  boolean namesUnfoldable() {
    return namesUnfoldable;
  }

  /** The expression, safe to put in a group. */
  String closed() {
    return endsInQuote ? source + "\\E" : source;
  }

  private void readOne() {
    int character = take();
    switch (character) {
      case '(' -> openGroup();
      case ')' -> add(open.size() > 1 ? close(open.pop()) : new Atom());
      case '|' -> open.element().alternatives().add(new ArrayList<>());
      case '*', '?' -> repeat(true, 1);
      case '+' -> repeat(false, 1);
      case '{' -> readCount();
      case '[' -> readClass();
      case '\\' -> readEscape();
      case '.', '^', '$' -> add(new Atom());
      default -> addCharacter(character);
    }
  }

  private void openGroup() {
    if (skip("?P<") || skip("?<")) {
      skipPast(">");
    } else if (skip("?")) {
      int start = at;
      skipAny("imsU");
      namesLineEnd |= source.substring(start, at).contains("s");
      skipAny("imsU-");
      mayIgnoreCase |= source.substring(start, at).contains("i");
      if (skip(")")) {
        return;
      }
      skip(":");
    }
    open.push(new Group());
    nesting = Math.max(nesting, open.size() - 1);
  }

  /** RE2 reads a malformed count as text. What is required here holds under both readings. */
  private void readCount() {
    int start = at;
    skipAny("0123456789,");
    String counts = source.substring(start, at);
    if (counts.isEmpty() || !skip("}")) {
      at = start;
      addCharacter('{');
      return;
    }
    long most = 1;
    for (String count : counts.split(",", -1)) {
      most = Math.max(most, count.length() > 9 ? HUGE : Long.parseLong("0" + count));
    }
    repeat(counts.startsWith("0"), most);
  }

  private void repeat(boolean optional, long times) {
    List<Atom> atoms = open.element().current();
    if (!atoms.isEmpty()) {
      Atom last = atoms.get(atoms.size() - 1);
      last.optional |= optional;
      last.repeated = true;
      last.size = Math.min(HUGE, last.size * times);
    }
    skip("?");
  }

  private void readClass() {
    boolean negated = skip("^");
    for (boolean first = true; at < source.length() && (first || !skip("]")); first = false) {
      if (source.startsWith("[:", at) && source.indexOf(":]", at) >= 0) {
        skipPast(":]");
      } else {
        int low = readClassMember();
        boolean isRange = !source.startsWith("-]", at) && skip("-") && at < source.length();
        note(low, isRange ? readClassMember() : low);
        namesLineEnd |= low == '\n' && !negated;
      }
    }
    add(new Atom());
  }

  private int readClassMember() {
    int character = take();
    if (character != '\\' || at == source.length()) {
      return character;
    }
    int escape = take();
    return escape == 'n' ? '\n' : Character.isLetterOrDigit(escape) ? readArgument(escape) : escape;
  }

  private void readEscape() {
    int character = at < source.length() ? take() : '\\';
    if (character == 'Q') {
      while (at < source.length() && !source.startsWith("\\E", at)) {
        addCharacter(take());
      }
      endsInQuote = !skip("\\E");
    } else if (character == 'n') {
      addCharacter('\n');
    } else if (!Character.isLetterOrDigit(character)) {
      addCharacter(character);
    } else {
      int value = readArgument(character);
      note(value, value);
      add(new Atom());
    }
  }

  /** Returns the value of an escape such as <code>\x{1C80}</code>, or else no character. */
  private int readArgument(int escape) {
    boolean takesArgument = escape == 'x' || escape == 'p' || escape == 'P';
    if (takesArgument && skip("{")) {
      long value = 0;
      for (int digit; at < source.length() && (digit = take()) != '}'; ) {
        value = Math.min(HUGE, 16 * value + Math.max(0, Character.digit(digit, 16)));
      }
      return escape == 'x' ? (int) value : NO_CHARACTER;
    }
    if (takesArgument) {
      at = Math.min(source.length(), at + (escape == 'x' ? 2 : 1));
    } else if (Character.isDigit(escape)) {
      skipAny("01234567");
    }
    return NO_CHARACTER;
  }

  private void note(int low, int high) {
    boolean coversAllCases = low <= 'A' && high >= Character.MAX_CODE_POINT;
    namesUnfoldable |= low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE && !coversAllCases;
  }

  private void addCharacter(int character) {
    Atom atom = new Atom();
    atom.character = character;
    namesLineEnd |= character == '\n';
    note(character, character);
    add(atom);
  }

  private void add(Atom atom) {
    open.element().current().add(atom);
  }

  /** A choice requires one literal of one alternative, if each of them requires something. */
  private static Atom close(Group group) {
    Atom closed = new Atom();
    List<String> any = new ArrayList<>();
    boolean eachRequires = true;
    for (List<Atom> alternative : group.alternatives()) {
      for (Atom atom : alternative) {
        closed.size = Math.min(HUGE, closed.size + atom.size);
      }
      closed.required = requiredBy(alternative);
      List<String> best = List.of();
      for (List<String> set : closed.required) {
        best = best.isEmpty() || shortest(set) > shortest(best) ? set : best;
      }
      any.addAll(best);
      eachRequires &= !best.isEmpty();
    }
    if (group.alternatives().size() > 1) {
      closed.required = eachRequires ? List.of(any) : List.of();
    }
    return closed;
  }

  private static List<List<String>> requiredBy(List<Atom> sequence) {
    List<List<String>> required = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (Atom atom : sequence) {
      if (atom.character != NO_CHARACTER && !atom.optional) {
        run.appendCodePoint(atom.character);
      }
      if (atom.character == NO_CHARACTER || atom.repeated) {
        endRun(run, required);
      }
      if (!atom.optional) {
        required.addAll(atom.required);
      }
    }
    endRun(run, required);
    return required;
  }

  private static void endRun(StringBuilder run, List<List<String>> required) {
    if (run.length() > 0) {
      required.add(List.of(run.toString()));
      run.setLength(0);
    }
  }

  private static int shortest(List<String> strings) {
    int shortest = Integer.MAX_VALUE;
    for (String string : strings) {
      shortest = Math.min(shortest, string.length());
    }
    return shortest;
  }

  private int take() {
    int character = source.codePointAt(at);
    at += Character.charCount(character);
    return character;
  }

  private boolean skip(String expected) {
    boolean there = source.startsWith(expected, at);
    at += there ? expected.length() : 0;
    return there;
  }

  private void skipAny(String characters) {
    while (at < source.length() && characters.indexOf(source.charAt(at)) >= 0) {
      at++;
    }
  }

  private void skipPast(String end) {
    int found = source.indexOf(end, at);
    at = found < 0 ? source.length() : found + end.length();
  }
}
