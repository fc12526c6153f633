package refrain.clones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Position;
import refrain.text.Range;
import refrain.text.Text;

/** A copy of a real Java or Python function, to be changed as a person might change it. */
final class Specimen {
  private static final Set<String> AFTER_DECLARED = Set.of("=", ";", ",", ")", ":", "in");
  private static final Set<String> BEFORE_DECLARED =
      Set.of("int", "long", "char", "byte", "short", "boolean", "float", "double", "]", "...");

  private final Code code;
  private final Tokens tokens;
  private final Text text;
  private final int function;
  private final int first;
  private final boolean isPython;

  // For each token, its text and the text before it.
  private final List<String> words = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();

  Specimen(Code code, int function, Text text) {
    this.code = code;
    this.function = function;
    this.text = text;
    tokens = code.file.tokens();
    first = code.statements.first(function);
    isPython = code.file.language().name().equals("python");
    Position at = new Position(tokens.line(first), isPython ? 1 : tokens.start(first).column());
    for (int token = first; token < code.statements.end(function); token++) {
      gaps.add(text.slice(new Range(at, tokens.start(token))));
      words.add(text.slice(tokens.range(token, token + 1)));
      at = tokens.end(token);
    }
  }

  Copy original() {
    return new Copy(code.file, first, first + words.size());
  }

  /** The changed function, as a file of its own. */
  String source() {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      source.append(gaps.get(i)).append(words.get(i));
    }
    if (isPython) {
      return (gaps.get(0).isEmpty() ? "" : "class Planted:\n") + source + "\n";
    }
    return "class Planted {\n" + source + "\n}\n";
  }

  void reformat(Random random) {
    for (int i = 1; i < gaps.size(); i++) {
      String gap = gaps.get(i);
      if (isPython) {
        boolean startsLine = gap.contains("\n") && !gap.contains("\\");
        gaps.set(i, startsLine ? "  # note\n" + gap : gap.equals(" ") ? "  " : gap);
      } else if (!gap.isEmpty()) {
        gaps.set(i, List.of(" ", " ", "\n\t", " /* note */ ").get(random.nextInt(4)));
      }
    }
  }

  /** Renames the function, its parameters and its locals. Returns the places of each old name. */
  Map<String, List<Integer>> rename() {
    Map<String, List<Integer>> places = new HashMap<>();
    for (int i = 1; i + 1 < words.size(); i++) {
      if (kind(i) == Symbol.NAME && isDeclared(i)) {
        places.put(words.get(i), new ArrayList<>());
      }
    }
    boolean isNamed = false;
    for (int i = 0; i < words.size(); i++) {
      boolean isLocal = kind(i) == Symbol.NAME || (isPython && kind(i) == Symbol.CALLED);
      if (isLocal && places.containsKey(words.get(i))) {
        places.get(words.get(i)).add(i);
        words.set(i, "my_" + words.get(i));
      } else if (kind(i) == Symbol.CALLED && !isNamed) {
        words.set(i, "planted");
      }
      isNamed |= kind(i) == Symbol.CALLED;
    }
    return places;
  }

  private boolean isDeclared(int i) {
    String word = words.get(i);
    if (!AFTER_DECLARED.contains(words.get(i + 1))
        || Vocabulary.isCapitalised(word)
        || word.equals("self")) {
      return false;
    }
    if (isPython) {
      return first + i < code.statements.first(function + 1)
          || words.get(i + 1).equals("=")
          || words.get(i - 1).equals("for");
    }
    return kind(i - 1) == Symbol.NAME || BEFORE_DECLARED.contains(words.get(i - 1));
  }

  /** Returns whether there was any to change. */
  boolean changeLiterals(Random random) {
    boolean changed = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (kind(i) == Symbol.LITERAL
          && (word.endsWith("\"") || word.endsWith("'") || word.matches("\\d+"))) {
        int value = 100 + random.nextInt(900);
        words.set(i, word.matches("\\d+") ? "" + value : "\"text " + value + "\"");
        changed = true;
      }
    }
    return changed;
  }

  /** Adds, removes or replaces one simple statement. Returns whether there was one to take. */
  boolean changeStatement(Random random) {
    Statements statements = code.statements;
    List<Integer> simple = new ArrayList<>();
    for (int inner = function + 1; inner < statements.after(function); inner++) {
      if (!statements.hasChildren(inner)
          && statements.role(inner) == Symbol.STATEMENT
          && gaps.get(statements.first(inner) - first).contains("\n")) {
        simple.add(inner);
      }
    }
    if (simple.size() < 4) {
      return false;
    }
    int chosen = simple.get(random.nextInt(simple.size()));
    int from = statements.first(chosen) - first;
    String gap = gaps.get(from);
    String added = "audit.record(\"step\", 42)" + (isPython ? "" : ";");
    int how = random.nextInt(3);
    if (how == 0) {
      gaps.set(from, gap + added + gap.substring(gap.lastIndexOf('\n')));
      return true;
    }
    for (int i = from; i < statements.end(chosen) - first; i++) {
      words.set(i, "");
      gaps.set(i, i == from ? gap : "");
    }
    boolean isAlone =
        statements.previous(chosen) == Statements.NONE
            && statements.next(chosen) == Statements.NONE;
    words.set(from, how == 1 || isAlone ? added : "");
    return true;
  }

  /** Gives one token its old name back. */
  void restore(int place) {
    words.set(place, text.slice(tokens.range(first + place, first + place + 1)));
  }

  private int kind(int i) {
    return Symbol.kind(code.symbols[first + i]);
  }
}
