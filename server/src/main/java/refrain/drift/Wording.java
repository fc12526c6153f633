package refrain.drift;

import static refrain.drift.Outline.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import refrain.clones.Copy;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Text;

/** Spells the new tokens of an edited copy in a sibling's names, inside strings as well. */
final class Wording {
  /** Where "$name" and "${name}" are read inside a string. */
  private static final Set<String> DOLLAR_LANGUAGES =
      Set.of("kotlin", "scala", "dart", "php", "shell");

  private final Tokens tokens;
  private final Text text;
  private final Sibling sibling;
  private final String language;
  private final Map<String, String> variables = new HashMap<>();

  Wording(Sibling sibling, Text editedText) {
    Copy edited = sibling.edited.current;
    this.sibling = sibling;
    text = editedText;
    tokens = edited.file().tokens();
    language = edited.file().language().name();
    for (int token = edited.firstToken(); token < edited.endToken(); token++) {
      int symbol = tokens.symbols()[token];
      if (Symbol.isName(symbol) && !Names.isMember(symbol) && sibling.nameFor(symbol) != NONE) {
        variables.put(bare(tokens.spelling(token)), bare(of(token)));
      }
    }
  }

  String of(int token) {
    int symbol = tokens.symbols()[token];
    int name = Symbol.isName(symbol) ? sibling.nameFor(symbol) : NONE;
    if (name != NONE && Symbol.word(sibling.symbols[name]) != Symbol.word(symbol)) {
      return sibling.copy.file().tokens().spelling(name);
    }
    String spelled = text.slice(tokens.range(token, token + 1));
    return Symbol.kind(symbol) == Symbol.LITERAL ? withHolesRenamed(spelled) : spelled;
  }

  private String withHolesRenamed(String literal) {
    String opener = holeOpener(literal);
    if (opener.isEmpty()) {
      return literal;
    }
    var out = new StringBuilder();
    int depth = 0;
    int at = 0;
    while (at < literal.length()) {
      int end = wordEnd(literal, at);
      char c = literal.charAt(at);
      if (end > at) {
        char before = at == 0 ? ' ' : literal.charAt(at - 1);
        boolean isVariable =
            depth > 0
                ? ".'\"!".indexOf(before) < 0
                : before == '$' && DOLLAR_LANGUAGES.contains(language);
        String word = literal.substring(at, end);
        out.append(isVariable ? variables.getOrDefault(word, word) : word);
        at = end;
        continue;
      }
      int step = 1;
      if (depth > 0) {
        depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      } else if (literal.startsWith(opener, at) && !literal.startsWith("{{", at)) {
        depth = 1;
        step = opener.length();
      } else if (c == '\\' || literal.startsWith("{{", at)) {
        step = 2;
      }
      out.append(literal, at, Math.min(at + step, literal.length()));
      at += step;
    }
    return out.toString();
  }

  /** What opens an interpolation in this literal, or "" if nothing does. */
  private String holeOpener(String literal) {
    String prefix = literal.split("[\"'`]", 2)[0];
    boolean isSingle = literal.startsWith("'");
    return switch (language) {
      case "python" -> prefix.length() <= 2 && prefix.matches(".?[fFtT].?") ? "{" : "";
      case "csharp" -> prefix.contains("$") ? "{" : "";
      case "rust" -> "{";
      case "ruby" -> isSingle ? "" : "#{";
      case "swift" -> "\\(";
      case "scala" -> prefix.isEmpty() ? "" : "${";
      case "kotlin", "dart" -> prefix.isEmpty() ? "${" : "";
      case "php", "shell" -> isSingle ? "" : "${";
      default -> literal.startsWith("`") && !language.equals("go") ? "${" : "";
    };
  }

  private static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return end;
  }

  private static String bare(String name) {
    return name.startsWith("$") ? name.substring(1) : name;
  }
}
