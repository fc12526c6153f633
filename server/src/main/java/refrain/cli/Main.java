package refrain.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/** The entry point: picks the command, and turns whatever goes wrong into one line. */
public final class Main {
  private static final int ERROR = 2;
  private static final List<String> COMMANDS =
      List.of("check", "find", "origin", "common", "unique", "stats", "lsp");

  private Main() {}

  public static void main(String[] words) {
    System.exit(run(Terminal.system(), words));
  }

  /** A switch, so that only the classes of the command that runs are loaded. */
  private static @Nullable Command command(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "find" -> new FindCommand();
      case "origin" -> new OriginCommand();
      case "common" -> new CommonCommand();
      case "unique" -> new UniqueCommand();
      case "stats" -> new StatsCommand();
      case "lsp" -> new LspCommand();
      default -> null;
    };
  }

  static int run(Terminal terminal, String... words) {
    int code = 0;
    try {
      code = dispatch(terminal, words);
      terminal.flush();
      return code;
    } catch (StandardOutput.ClosedPipe e) {
      return code;
    } catch (IOException | RuntimeException | Error e) {
      terminal.say(explain(e));
      if (System.getenv("REFRAIN_DEBUG") != null) {
        e.printStackTrace(System.err);
      }
      return ERROR;
    }
  }

  private static int dispatch(Terminal terminal, String[] words) throws IOException {
    if (words.length == 0) {
      throw new BadInput("no command given; try 'refrain check' or 'refrain --help'");
    }
    String name = words[0];
    if (name.equals("--version") || name.equals("-V")) {
      terminal.out().write("refrain " + version() + "\n");
      return 0;
    }
    if (name.equals("help") && words.length > 1) {
      return dispatch(terminal, new String[] {words[1], "--help"});
    }
    if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
      help(terminal.out());
      return 0;
    }
    Command command = command(name);
    if (command == null) {
      throw new BadInput(
          (name.startsWith("-") ? "unknown option '" : "unknown command '")
              + name
              + "'; the commands are "
              + String.join(", ", COMMANDS));
    }
    Syntax syntax = command.syntax();
    Arguments arguments = syntax.parse(Arrays.copyOfRange(words, 1, words.length));
    if (arguments.has("--help")) {
      terminal.out().write(syntax.help());
      return 0;
    }
    return command.run(arguments, terminal);
  }

  /** The version in the jar's manifest. */
  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "0.0.0-unpackaged" : version;
  }

  private static void help(Writer out) throws IOException {
    out.write("Usage: refrain COMMAND [ARGUMENT...]\n");
    out.write("Finds duplicate code, even with every variable renamed.\n\n");
    for (String name : COMMANDS) {
      Command command = command(name);
      if (command != null) {
        out.write("  " + name + " ".repeat(8 - name.length()) + command.syntax().summary() + "\n");
      }
    }
    out.write("\n'refrain COMMAND --help' lists a command's options. ");
    out.write("'refrain --version' prints the version.\n");
  }

  /** Looks through the causes, since a failure on another thread arrives wrapped. */
  private static String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInput) {
        return String.valueOf(cause.getMessage());
      }
      if (cause instanceof OutOfMemoryError) {
        return "out of memory with "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; allow more with REFRAIN_JAVA_OPTS, for instance REFRAIN_JAVA_OPTS=-Xmx8g,"
            + " or leave files out with --exclude";
      }
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return "cannot read or write: " + failure.getMessage();
    }
    return "internal error: " + failure + "; set REFRAIN_DEBUG=1 to see where";
  }
}
