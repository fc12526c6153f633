package refrain.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Position;
import refrain.text.Text;

/**
 * One random edit of a Java or Python function that has a sibling in other names and another style.
 * Restyling the edited function tells what carrying the edit over should give.
 */
final class Trial {
  enum Sort {
    INSERT,
    REPEAT,
    DELETE,
    OPERATOR,
    ARGUMENT,
    VARIABLE,
    WRAP
  }

  private static final Pattern INDENT = Pattern.compile("(?m)^(    )+");
  private static final List<String> OPERATORS = List.of("<=", ">=", "==", "!=", "+=", "-=");

  final String name;
  final String siblingName;
  final String original;

  private final Random random;
  private final boolean isPython;
  private final Text text;
  private final Tokens tokens;
  private final Outline outline;
  private final Set<String> variables;
  private final String level;
  private final String lineEnding;

  /** The function must be indented by four spaces a level, and be the only thing in its text. */
  Trial(String ending, String function, Random random) {
    this.random = random;
    name = "a." + ending;
    siblingName = "b." + ending;
    original = function;
    isPython = ending.equals("py");
    text = Text.of(function);
    tokens = Scene.lex(name, function).tokens();
    outline = new Outline(tokens);
    variables =
        IntStream.range(0, tokens.count())
            .filter(token -> isVariable(token) && outline.declares(token))
            .mapToObj(tokens::spelling)
            .collect(Collectors.toSet());
    level = pick(List.of("    ", "  ", "\t"));
    lineEnding = pick(List.of("\n", "\r\n"));
  }

  /** The same code in the sibling's names, indentation and line endings. */
  String restyled(String code) {
    Tokens lexed = Scene.lex(name, code).tokens();
    var renamed = new StringBuilder(code);
    for (int token = lexed.count() - 1; token >= 0; token--) {
      if (Symbol.isName(lexed.symbols()[token])
          && !Names.isMember(lexed.symbols()[token])
          && variables.contains(lexed.spelling(token))) {
        renamed.insert(index(code, lexed.end(token)), "2");
      }
    }
    Matcher indents = INDENT.matcher(renamed);
    return indents.replaceAll(m -> level.repeat(m.group().length() / 4)).replace("\n", lineEnding);
  }

  /** The function after an edit, or null if it has no place for one of this sort. */
  String edited(Sort sort) {
    int token = place(sort);
    if (token < 0 || variables.isEmpty()) {
      return null;
    }
    String variable = pick(variables.stream().sorted().toList());
    int start = index(original, tokens.start(token));
    int end = index(original, tokens.end(token));
    String indent = " ".repeat(tokens.start(token).column() - 1);
    String semicolon = isPython ? "" : ";";
    int lineStart = start - indent.length();
    return switch (sort) {
      case OPERATOR ->
          splice(start, end, OPERATORS.get(OPERATORS.indexOf(tokens.spelling(token)) ^ 1));
      case ARGUMENT -> splice(end, end, "checked(" + variable + "), ");
      case VARIABLE ->
          variable.equals(tokens.spelling(token)) ? null : splice(start, end, variable);
      case INSERT ->
          splice(start, start, "audit9(" + variable + ", 7)" + semicolon + "\n" + indent);
      case REPEAT -> splice(lineStart, lineStart, linesOf(token));
      case DELETE -> splice(lineStart, lineStart + linesOf(token).length(), "");
      case WRAP -> {
        String head = isPython ? "if ready9(%s):\n" : "if (ready9(%s)) {\n";
        String body = linesOf(token).replaceAll("(?m)^(?=.)", "    ");
        String wrapped =
            indent + head.formatted(variable) + body + (isPython ? "" : indent + "}\n");
        yield splice(lineStart, lineStart + linesOf(token).length(), wrapped);
      }
    };
  }

  private int place(Sort sort) {
    IntPredicate fits =
        switch (sort) {
          case OPERATOR -> token -> OPERATORS.contains(tokens.spelling(token));
          case ARGUMENT ->
              token ->
                  tokens.spelling(token).equals("(")
                      && Symbol.isName(tokens.symbols()[token - 1])
                      && outline.partner(token) > token + 1
                      && tokens.line(token + 1) == tokens.line(token);
          case VARIABLE ->
              token ->
                  isVariable(token)
                      && variables.contains(tokens.spelling(token))
                      && !outline.declares(token);
          case DELETE ->
              token ->
                  hasItsOwnLines(token)
                      && outline.bodyOf(token) < 0
                      && (outline.brace(token - 1) <= 0 || outline.brace(outline.end(token)) >= 0);
          default -> this::hasItsOwnLines;
        };
    var places = new ArrayList<Integer>();
    int body = IntStream.range(0, tokens.count()).filter(t -> outline.brace(t) > 0).min().orElse(0);
    IntStream.range(body + 1, tokens.count()).filter(fits).forEach(places::add);
    return places.isEmpty() ? -1 : pick(places);
  }

  private boolean isVariable(int token) {
    return Symbol.kind(tokens.symbols()[token]) == Symbol.NAME
        && Character.isLowerCase(tokens.spelling(token).charAt(0));
  }

  /** A statement in a block, with no clause after it and no other code on its lines. */
  private boolean hasItsOwnLines(int token) {
    int[] symbols = tokens.symbols();
    if (Symbol.role(symbols[token]) != Symbol.STATEMENT
        || !(Symbol.closes(symbols[token - 1]) || outline.brace(token - 1) > 0)
        || !text.line(tokens.line(token)).substring(0, tokens.start(token).column() - 1).isBlank()
        || outline.isDefinition(token)) {
      return false;
    }
    int next = outline.end(token);
    while (next < symbols.length && tokens.isVirtual(next)) {
      next++;
    }
    return next == symbols.length
        || (tokens.line(next) > tokens.endLine(next - 1)
            && Symbol.role(symbols[outline.end(token)]) != Symbol.CLAUSE);
  }

  private String linesOf(int statement) {
    return IntStream.rangeClosed(tokens.line(statement), tokens.endLine(outline.end(statement) - 1))
        .mapToObj(line -> text.line(line) + "\n")
        .collect(Collectors.joining());
  }

  private String splice(int start, int end, String replacement) {
    return original.substring(0, start) + replacement + original.substring(end);
  }

  private static int index(String code, Position position) {
    int lineStart = 0;
    for (int line = 1; line < position.line(); line++) {
      lineStart = code.indexOf('\n', lineStart) + 1;
    }
    return lineStart + position.column() - 1;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
