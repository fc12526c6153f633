package refrain.settings;

/** Something wrong at a line of some settings. Whoever knows their source words the message. */
final class Mistake extends RuntimeException {
  private final int line;

  Mistake(int line, String message) {
    super(message);
    this.line = line;
  }

  int line() {
    return line;
  }
}
