package refrain.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;

/** Reads JSON as people write it for tools: with comments and trailing commas. */
final class JsonReader {
  /** Far deeper than any setting, and shallow enough for the stack. */
  private static final int MAX_DEPTH = 32;

  private static final int END = -1;

  private final String text;
  private int at;
  private int line = 1;

  private JsonReader(String text) {
    this.text = text;
  }

  /** The one value in a text. A text of only comments reads as an empty object. */
  static Json read(String text) {
    var reader = new JsonReader(text);
    Json value = reader.peek() == END ? new Json.Members(List.of(), 1) : reader.value(0);
    if (reader.peek() != END) {
      throw reader.expected("nothing more");
    }
    return value;
  }

  private Json value(int depth) {
    int first = peek();
    if (depth > MAX_DEPTH) {
      throw new Mistake(line, "the values are nested too deeply");
    }
    if (first == '{') {
      return members(depth);
    }
    if (first == '[') {
      return items(depth);
    }
    if (first == '"') {
      return new Json.Quoted(string(), line);
    }
    String word = word();
    if (!isNumber(word) && !List.of("true", "false", "null").contains(word)) {
      throw expected(word.isEmpty() && first != '\'' ? "a value" : "text in double quotes");
    }
    at += word.length();
    return new Json.Bare(word, line);
  }

  private Json members(int depth) {
    int opened = line;
    var members = new ArrayList<Json.Member>();
    var keys = new HashSet<String>();
    at++;
    while (peek() != '}') {
      if (peek() != '"') {
        throw expected("a name in double quotes or '}'");
      }
      int keyLine = line;
      String key = string();
      if (!keys.add(key)) {
        throw new Mistake(keyLine, "'" + key + "' is given twice");
      }
      if (peek() != ':') {
        throw expected("':' after \"" + key + "\"");
      }
      at++;
      members.add(new Json.Member(key, keyLine, value(depth + 1)));
      separator('}');
    }
    at++;
    return new Json.Members(members, opened);
  }

  private Json items(int depth) {
    int opened = line;
    var items = new ArrayList<Json>();
    at++;
    while (peek() != ']') {
      items.add(value(depth + 1));
      separator(']');
    }
    at++;
    return new Json.Items(items, opened);
  }

  private void separator(char closer) {
    int valueLine = line;
    if (peek() == ',') {
      at++;
    } else if (peek() != closer) {
      String where = line == valueLine ? "" : " after the value on line " + valueLine;
      throw expected("',' or '" + closer + "'" + where);
    }
  }

  private String string() {
    var value = new StringBuilder();
    at++;
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      char c = text.charAt(at++);
      if (c == '"') {
        return value.toString();
      }
      value.append(c == '\\' && at < text.length() ? escape() : c);
    }
    throw new Mistake(line, "a string lacks its closing quote");
  }

  private char escape() {
    char c = text.charAt(at++);
    int known = "\"\\/bfnrt".indexOf(c);
    if (known >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(known);
    }
    int end = at;
    while (end < Math.min(at + 4, text.length()) && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    if (c != 'u' || end < at + 4) {
      throw new Mistake(line, "a backslash in a string must be doubled; in a path, write /");
    }
    at = end;
    return (char) HexFormat.fromHexDigits(text, end - 4, end);
  }

  /** The letters, digits and signs from here on. */
  private String word() {
    int end = at;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || "+-.".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return text.substring(at, end);
  }

  private static boolean isNumber(String word) {
    return !Double.isNaN(Numbers.parse(word));
  }

  /** Passes over spaces and comments, and returns the next character. */
  private int peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw new Mistake(line, "a comment lacks its closing */");
        }
        advanceTo(close + 2);
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
        advanceTo(at + 1);
      } else {
        return c;
      }
    }
    return END;
  }

  private void advanceTo(int end) {
    for (; at < end; at++) {
      if (isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at)) {
        line++;
      }
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private Mistake expected(String what) {
    if (at == text.length()) {
      int last = line > 1 && isLineEnd(text.charAt(at - 1)) ? line - 1 : line;
      return new Mistake(last, "expected " + what + ", but the text ends");
    }
    String found = word().isEmpty() ? Character.toString(text.codePointAt(at)) : word();
    return new Mistake(line, "expected " + what + ", not '" + found + "'");
  }
}
