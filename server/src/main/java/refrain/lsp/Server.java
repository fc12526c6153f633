package refrain.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/** The life of the server, from {@code initialize} to its end. No message can cut it short. */
public final class Server {
  /** How long the requests still in hand may delay the end. Editors allow two seconds. */
  private static final long GRACE_MILLIS = 1000;

  private static final long PARENT_CHECK_MILLIS = 500;

  private final String version;
  private final Connection connection;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
  private @Nullable Session session;
  private boolean shutDown;

  private Server(OutputStream out, String version) {
    this.version = version;
    this.connection = new Connection(out, new Messages());
  }

  /** Serves until the client says to exit, closes the input or dies. Returns the exit code. */
  public static int serve(InputStream in, OutputStream out, String version) {
    Server server = new Server(out, version);
    inBackground("refrain-reader", () -> server.read(in));
    int code = server.exitCode.join();
    CompletableFuture.allOf(server.unanswered.toArray(CompletableFuture<?>[]::new))
        .handle((done, failure) -> true)
        .completeOnTimeout(false, GRACE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
    server.connection.flush();
    return code;
  }

  private void read(InputStream in) {
    try {
      connection.listen(in, this::lost);
    } catch (IOException closed) {
      exitCode.complete(0);
    } catch (RuntimeException | Error e) {
      exitCode.completeExceptionally(e);
    }
  }

  private void lost(String reason, String message) {
    guarded(
        "a lost message",
        () -> {
          log(reason);
          if (session != null) {
            session.lost(reason, message);
          }
        });
  }

  private CompletableFuture<?> answer(String method, Params params) {
    if (shutDown) {
      throw Connection.failure(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    if (method.equals("initialize")) {
      if (session != null) {
        throw Connection.failure(ResponseErrorCode.InvalidRequest, "initialize was sent twice");
      }
      watchParent(params.get("processId"));
      session = new Session(connection, params);
      return CompletableFuture.completedFuture(session.introduction(version));
    }
    if (method.equals("shutdown")) {
      shutDown = true;
      return CompletableFuture.completedFuture(null);
    }
    if (session == null) {
      throw Connection.failure(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    return session.answer(method, params);
  }

  /** An id that names no process here, as from outside a container, is no reason to end. */
  private void watchParent(Params processId) {
    ProcessHandle parent =
        processId.isPresent() ? ProcessHandle.of(processId.integer()).orElse(null) : null;
    if (parent != null) {
      inBackground("refrain-parent", () -> endWith(parent));
    }
  }

  private void endWith(ProcessHandle parent) {
    try {
      while (parent.isAlive()) {
        Thread.sleep(PARENT_CHECK_MILLIS);
      }
      exitCode.complete(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void guarded(String what, Runnable work) {
    try {
      work.run();
    } catch (BadInput e) {
      log(what + " is ignored: " + e.getMessage());
    } catch (RuntimeException e) {
      log(what + " failed: " + e);
      e.printStackTrace();
    }
  }

  private void log(String message) {
    connection.notify("window/logMessage", new MessageParams(MessageType.Warning, message));
  }

  private static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private final class Messages implements Endpoint {
    @Override
    @SuppressWarnings("CollectionUndefinedEquality") // A future equals only itself.
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      try {
        CompletableFuture<?> answer = answer(method, Params.of(params));
        // Dependents run last to first, so this one ends after lsp4j's has sent the answer.
        CompletableFuture<Boolean> sent = answer.handle((result, failure) -> true);
        unanswered.add(sent);
        var unused = sent.thenRun(() -> unanswered.remove(sent));
        return answer;
      } catch (RuntimeException e) {
        return CompletableFuture.failedFuture(e);
      }
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      Session current = session;
      if (method.equals("exit")) {
        exitCode.complete(shutDown ? 0 : 1);
      } else if (current != null && !shutDown) {
        guarded(method, () -> current.hear(method, Params.of(params)));
      }
    }
  }
}
