package refrain.lsp;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.MessageType;
import refrain.live.Editor;

/** Passes on to the client what the workspace has to say. */
final class Announcer implements Editor {
  private final Client client;
  private final Runnable scanBegins;
  private final Set<String> shown = ConcurrentHashMap.newKeySet();

  Announcer(Client client, Runnable scanBegins) {
    this.client = client;
    this.scanBegins = scanBegins;
  }

  @Override
  public void alert(String message) {
    client.show(MessageType.Warning, "Refrain: " + message);
  }

  @Override
  public void log(String message) {
    client.log(message);
  }

  @Override
  public Scan beginScan() {
    scanBegins.run();
    return new ScanProgress(client);
  }

  /** Work that no request was waiting for has failed. */
  void failed(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        showOnce(
            "Refrain ran out of memory with "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Leave files out with the setting 'exclude', or allow more with Java's"
                + " option -Xmx (in REFRAIN_JAVA_OPTS, or VS Code's refrain.java.options).");
        return;
      }
    }
    failure.printStackTrace();
    showOnce("Refrain failed, so its findings may be incomplete. Its log has the details.");
  }

  /** The same failure may well come back with every keystroke. */
  private void showOnce(String message) {
    if (shown.add(message)) {
      client.show(MessageType.Error, message);
    }
  }
}
