package refrain.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;
import refrain.text.Position;
import refrain.text.Range;

/**
 * A piece of JSON from the client. Only what is asked for is checked, so a client's quirks
 * elsewhere in a message do no harm, and a real mistake is reported by its name.
 */
record Params(String name, JsonElement json) {
  static Params of(@Nullable Object parsed) {
    return new Params("", parsed instanceof JsonElement json ? json : JsonNull.INSTANCE);
  }

  /** The value under these nested keys; an absent one if any of them is missing. */
  Params get(String... keys) {
    JsonElement value = json;
    for (String key : keys) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    String path = (name.isEmpty() ? "" : name + ".") + String.join(".", keys);
    return new Params(path, value == null ? JsonNull.INSTANCE : value);
  }

  boolean isPresent() {
    return !json.isJsonNull();
  }

  boolean isTrue() {
    return json instanceof JsonPrimitive value && value.isBoolean() && value.getAsBoolean();
  }

  boolean is(String word) {
    return json.equals(new JsonPrimitive(word));
  }

  boolean flag() {
    if (isPresent() && !(json instanceof JsonPrimitive value && value.isBoolean())) {
      throw mustBe("true or false");
    }
    return isTrue();
  }

  String string() {
    if (json instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw mustBe("a string");
  }

  int integer() {
    if (json instanceof JsonPrimitive value && value.isNumber()) {
      double number = value.getAsDouble();
      if (number == Math.rint(number)) {
        return (int) number;
      }
    }
    throw mustBe("a whole number");
  }

  int count() {
    if (integer() < 0) {
      throw mustBe("0 or more");
    }
    return integer();
  }

  int countOr(int fallback) {
    return isPresent() ? count() : fallback;
  }

  /** The items of a list. One value counts as a list of one, and an absent one as empty. */
  List<Params> items() {
    if (!json.isJsonArray()) {
      // Lua cannot tell an empty list from an empty object.
      boolean empty = !isPresent() || (json instanceof JsonObject object && object.isEmpty());
      return empty ? List.of() : List.of(this);
    }
    List<Params> items = new ArrayList<>();
    for (JsonElement item : json.getAsJsonArray()) {
      items.add(new Params(name + "[" + items.size() + "]", item));
    }
    return items;
  }

  List<String> strings() {
    return items().stream().map(Params::string).toList();
  }

  Position position() {
    return new Position(get("line").ordinal(), get("character").ordinal());
  }

  Range range() {
    return new Range(get("start").position(), get("end").position());
  }

  /** Whether this is an object with at least one key. */
  boolean hasKeys() {
    return json instanceof JsonObject object && !object.isEmpty();
  }

  /** The URI that most of LSP's messages carry. */
  String documentUri() {
    return get("textDocument", "uri").string();
  }

  private int ordinal() {
    return Math.min(count(), Integer.MAX_VALUE - 1) + 1;
  }

  private BadInput mustBe(String expected) {
    return new BadInput(name + " must be " + expected);
  }
}
