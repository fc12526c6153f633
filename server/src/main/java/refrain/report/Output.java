package refrain.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** A buffer before a report's stream. It takes no lock and makes no garbage for each piece. */
final class Output {
  private static final int CHUNK = 1 << 15;

  private final OutputStream stream;
  private final StringBuilder pending = new StringBuilder(2 * CHUNK);

  Output(OutputStream stream) {
    this.stream = stream;
  }

  Output add(String text) {
    pending.append(text);
    return this;
  }

  Output add(long number) {
    pending.append(number);
    return this;
  }

  Output add(boolean truth) {
    pending.append(truth);
    return this;
  }

  /** A JSON string, which is also safe inside an HTML script element. */
  Output quoted(String text) {
    pending.append('"');
    int plainFrom = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || (c == '<' && opensMarkup(text, i + 1))) {
        pending.append(text, plainFrom, i).append('\\');
        if (c == '"' || c == '\\') {
          pending.append(c);
        } else {
          pending.append("u00").append(c >> 4).append(Character.forDigit(c & 15, 16));
        }
        plainFrom = i + 1;
      }
    }
    pending.append(plainFrom == 0 ? text : text.substring(plainFrom)).append('"');
    return this;
  }

  /** Whether a "<" before this index could start a tag or a comment. */
  private static boolean opensMarkup(String text, int next) {
    return next < text.length() && text.charAt(next) != ' ' && text.charAt(next) != '=';
  }

  /** Starts the line of one item in a JSON array. */
  Output item(boolean isFirst, String indent) throws IOException {
    return add(isFirst ? "" : ",").line().add(indent);
  }

  /** Ends a line. Text is passed on only here, so no character is ever split. */
  Output line() throws IOException {
    pending.append('\n');
    if (pending.length() >= CHUNK) {
      passOn();
    }
    return this;
  }

  void flush() throws IOException {
    passOn();
    stream.flush();
  }

  private void passOn() throws IOException {
    stream.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
