package refrain.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.jspecify.annotations.Nullable;

/** The other end of the connection. Any thread may call it. */
record Client(Connection connection, Abilities can) {
  void notify(String method, Object params) {
    connection.notify(method, params);
  }

  CompletableFuture<Params> request(String method, @Nullable Object params) {
    return connection.request(method, params);
  }

  /** A request whose answer is of no use. */
  void ask(String method, @Nullable Object params) {
    var unused =
        request(method, params)
            .exceptionally(
                refusal -> {
                  log(method + " was refused: " + refusal.getMessage());
                  return Params.of(null);
                });
  }

  CompletableFuture<Params> register(String method, @Nullable Object options) {
    Registration registration = new Registration("refrain:" + method, method, options);
    return request("client/registerCapability", new RegistrationParams(List.of(registration)));
  }

  void show(MessageType type, String message) {
    notify("window/showMessage", new MessageParams(type, message));
  }

  void log(String message) {
    notify("window/logMessage", new MessageParams(MessageType.Warning, message));
  }
}
