package refrain.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A set of strings, of which any may match. Where several do, the leftmost wins, and there the
 * longest. A scan takes linear time whatever the strings and the text.
 */
final class Literals implements Scanner {
  private final List<int[]> members = new ArrayList<>();
  private final boolean ignoreCase;
  private final boolean wholeWord;
  private final AhoCorasick automaton;
  private final Skipper skipper;

  /** A power of two above the length of the longest member. */
  private final int window;

  Literals(List<String> strings, boolean ignoreCase, boolean wholeWord) {
    this.ignoreCase = ignoreCase;
    this.wholeWord = wholeWord;
    int longest = 0;
    for (String string : strings) {
      int[] characters = Utf8.characters(Utf8.of(string));
      for (int index = 0; index < characters.length; index++) {
        characters[index] = read(characters[index]);
      }
      members.add(characters);
      longest = Math.max(longest, characters.length);
    }
    this.automaton = new AhoCorasick(members);
    this.skipper = new Skipper(members, ignoreCase);
    this.window = 2 * Integer.highestOneBit(longest);
  }

  /** The characters of each string, folded if case is ignored. */
  List<int[]> members() {
    return members;
  }

  boolean ignoreCase() {
    return ignoreCase;
  }

  boolean wholeWord() {
    return wholeWord;
  }

  int shortest() {
    int shortest = Integer.MAX_VALUE;
    for (int[] member : members) {
      shortest = Math.min(shortest, member.length);
    }
    return shortest;
  }

  /** For a single string: each distance at which it could overlap itself, least first. */
  List<Integer> periods() {
    int length = members.get(0).length;
    List<Integer> periods = new ArrayList<>();
    for (int state = automaton.fallback(automaton.deepest());
        state != AhoCorasick.ROOT;
        state = automaton.fallback(state)) {
      periods.add(length - automaton.depth(state));
    }
    return periods;
  }

  @Override
  public List<Literals> required() {
    return List.of(this);
  }

  /** The end of the first occurrence to end in this stretch, whole word or not, or else -1. */
  int firstEnd(byte[] text, int from, int to) {
    int state = AhoCorasick.ROOT;
    for (int at = skipper.next(text, from, to); at < to; ) {
      state = automaton.next(state, read(Utf8.characterAt(text, at)));
      at += Utf8.width(text[at]);
      if (automaton.firstOutput(state) != AhoCorasick.ROOT) {
        return at;
      }
      if (state == AhoCorasick.ROOT) {
        at = skipper.next(text, at, to);
      }
    }
    return -1;
  }

  /**
   * Occurrences turn up by their ends but are chosen by their starts. So each recent character has
   * a slot for the longest occurrence that starts there, settled once it can grow no more.
   */
  @Override
  public void scan(byte[] text, int length, Spans matches) {
    int at = skipper.next(text, 0, length);
    if (at == length) {
      return;
    }
    int slots = Math.min(window, 2 * Integer.highestOneBit(length));
    int mask = slots - 1;
    int[] starts = new int[slots];
    int[] ends = new int[slots];
    int state = AhoCorasick.ROOT;
    int seen = 0;
    int settled = 0;
    int free = 0;
    while (at < length) {
      starts[seen & mask] = at;
      ends[seen++ & mask] = 0;
      state = automaton.next(state, read(Utf8.characterAt(text, at)));
      at += Utf8.width(text[at]);
      int output = automaton.firstOutput(state);
      if (output != AhoCorasick.ROOT && (!wholeWord || Words.canEnd(text, at, length))) {
        for (; output != AhoCorasick.ROOT; output = automaton.nextOutput(output)) {
          int slot = (seen - automaton.depth(output)) & mask;
          if (!wholeWord || Words.canStart(text, starts[slot])) {
            ends[slot] = at;
          }
        }
      }
      state = at == length ? AhoCorasick.ROOT : automaton.open(state);
      for (int open = seen - automaton.depth(state); settled < open; settled++) {
        int slot = settled & mask;
        if (ends[slot] > 0 && starts[slot] >= free) {
          free = ends[slot];
          matches.add(starts[slot], free);
        }
      }
      if (state == AhoCorasick.ROOT) {
        at = skipper.next(text, at, length);
      }
    }
  }

  private int read(int character) {
    return ignoreCase ? CaseFold.of(character) : character;
  }
}
