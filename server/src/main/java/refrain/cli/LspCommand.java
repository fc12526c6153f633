package refrain.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import refrain.lsp.Server;
import refrain.text.BadInput;

/** {@code refrain lsp}. */
final class LspCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("lsp", "Serve an editor over the Language Server Protocol.")
        .flag("--stdio", "Use standard input and output, as it does anyway.")
        .footer(
            "An editor starts this command. Its settings come from the editor and .refrain.json.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    if (!arguments.operands().isEmpty()) {
      throw new BadInput("lsp takes no paths; the editor names the folders");
    }
    // The protocol gets a stream of its own, so that no stray print can damage a message.
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    return Server.serve(terminal.in(), protocol, Main.version());
  }
}
