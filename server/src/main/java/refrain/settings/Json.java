package refrain.settings;

import java.util.List;

/** A JSON value with the line that it starts on. */
sealed interface Json {
  int line();

  /** The value as a message shows it. */
  String shown();

  record Quoted(String value, int line) implements Json {
    @Override
    public String shown() {
      return "'" + value + "'";
    }
  }

  /** A number, true, false or null, as it is spelled. */
  record Bare(String shown, int line) implements Json {}

  record Items(List<Json> items, int line) implements Json {
    @Override
    public String shown() {
      return "a list";
    }
  }

  record Members(List<Member> members, int line) implements Json {
    @Override
    public String shown() {
      return "an object";
    }
  }

  record Member(String key, int line, Json value) {}
}
