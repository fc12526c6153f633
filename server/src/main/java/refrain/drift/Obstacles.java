package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.text.Text;

/** What keeps a sibling from taking the changes that it lacks. */
final class Obstacles {
  private static final String IN_DOUBT = "the place for the change is in doubt";

  private final Sibling sibling;
  private final Outline outline;
  private final Text text;
  private final EditedCopy edited;
  private final Revision revision;

  /** The new tokens of the edited copy that the sibling would get. */
  private final BitSet carried = new BitSet();

  Obstacles(Sibling sibling, Outline outline, Text text) {
    this.sibling = sibling;
    this.outline = outline;
    this.text = text;
    edited = sibling.edited;
    revision = edited.revision;
    for (Change change : sibling.lacking) {
      carried.set(change.newFrom(), change.newTo());
      for (int token = change.oldFrom(); token < change.oldTo(); token++) {
        if (edited.kept(token) != NONE) {
          carried.clear(edited.kept(token));
        }
      }
    }
  }

  /** The reason to refuse, or null if there is none. */
  @Nullable String first() {
    String reason = edited.areBalanced(sibling.lacking) ? null : IN_DOUBT;
    for (Change change : sibling.lacking) {
      reason = reason != null ? reason : sibling.start(change) == NONE ? IN_DOUBT : null;
      reason = reason != null ? reason : overwrittenLiteral(change);
      for (int token = change.newFrom(); token < change.newTo() && reason == null; token++) {
        int symbol = revision.newSymbols[token];
        if (carried.get(token) && Symbol.isName(symbol) && sibling.nameFor(symbol) == NONE) {
          reason = troubleWithNewName(token, change);
        }
      }
    }
    return reason;
  }

  private @Nullable String overwrittenLiteral(Change change) {
    for (int token = change.oldFrom(); token < change.oldTo(); token++) {
      int symbol = revision.oldSymbols[token];
      int place = sibling.place(token);
      if (Symbol.kind(symbol) == Symbol.LITERAL
          && edited.kept(token) == NONE
          && Symbol.word(symbol) != Symbol.word(sibling.symbols[place])) {
        String literal = text.slice(outline.tokens.range(place, place + 1));
        return "it would overwrite "
            + (literal.length() > 40 || literal.lines().count() > 1 ? "a literal" : literal)
            + ", which differs there";
      }
    }
    return null;
  }

  /** A name that the copy did not have keeps its spelling, so it must mean the same there. */
  private @Nullable String troubleWithNewName(int token, Change change) {
    int name = revision.newSymbols[token];
    String spelling = revision.after.tokens.spelling(token);
    String quoted = "'" + spelling + "'";
    Copy copy = sibling.copy;
    if (Names.occurs(name, sibling.symbols, copy.firstToken(), copy.endToken())) {
      return quoted + " is in use there";
    }
    if (Names.isMember(name)) {
      return null;
    }
    boolean here = occursInFunction(name, revision.before, change.oldFrom());
    boolean there = occursInFunction(name, outline, sibling.start(change));
    boolean isVariable =
        Symbol.kind(name) == Symbol.NAME && !Character.isUpperCase(spelling.charAt(0));
    if (there && !here && (isVariable || isDeclared(name, true))) {
      return quoted + " is in use there";
    }
    boolean isMissing =
        here
            ? isVariable && !there && !isDeclared(name, true)
            : !Names.occurs(name, revision.oldSymbols)
                && !Names.occurs(name, sibling.symbols)
                && !isDeclared(name, true)
                && isDeclared(name, false);
    return isMissing ? quoted + " is not known there" : null;
  }

  /** Whether the new version declares a name among the carried tokens, or among the others. */
  private boolean isDeclared(int name, boolean amongCarried) {
    int[] symbols = revision.newSymbols;
    for (int token = 0; token < symbols.length; token++) {
      if (Segments.spelled(symbols[token]) == Segments.spelled(name)
          && carried.get(token) == amongCarried
          && revision.after.declares(token)) {
        return true;
      }
    }
    return false;
  }

  /** Code outside any function shares its names with the whole file. */
  private static boolean occursInFunction(int name, Outline outline, int token) {
    int function = outline.functionAround(token);
    int[] symbols = outline.tokens.symbols();
    return function == NONE
        ? Names.occurs(name, symbols)
        : Names.occurs(name, symbols, function, outline.end(function));
  }
}
