package refrain.cli;

import java.io.IOException;

/** One word after {@code refrain}. Creating a command does no work, since help creates them all. */
interface Command {
  Syntax syntax();

  /** Returns the exit code. A user's mistake is thrown as {@link refrain.text.BadInput}. */
  int run(Arguments arguments, Terminal terminal) throws IOException;
}
