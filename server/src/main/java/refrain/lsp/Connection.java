package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;
import refrain.text.BadInput;

/**
 * JSON-RPC over two streams. Sending never blocks, so that a client which is itself busy writing
 * cannot deadlock with the thread that reads from it.
 */
final class Connection {
  /** A request's id, where clients put it: before any nested object. */
  private static final Pattern ID =
      Pattern.compile("^\\s*\\{[^{]*?\"id\"\\s*:\\s*(?:(\\d{1,9})\\b|\"([^\"\\\\]*)\")");

  /** lsp4j drops a result whose type it is not told, so every response is taken to be to this. */
  private static final JsonRpcMethod ANY_REQUEST =
      JsonRpcMethod.request("$/any", JsonElement.class, JsonElement.class);

  /** Held, or its filter would be collected with it. */
  private static final Logger LSP4J_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

  private final MessageJsonHandler json =
      new MessageJsonHandler(Map.of(ANY_REQUEST.getMethodName(), ANY_REQUEST));
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final OutputStream out;
  private final RemoteEndpoint remote;

  Connection(OutputStream out, Endpoint local) {
    // lsp4j warns of every cancellation that crosses its answer, which is no fault.
    LSP4J_LOG.setFilter(line -> !String.valueOf(line.getMessage()).startsWith("Unmatched cancel"));
    this.out = out;
    json.setMethodProvider(id -> ANY_REQUEST.getMethodName());
    this.remote = new RemoteEndpoint(this::send, local, Connection::error);
  }

  static ResponseErrorException failure(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  void notify(String method, Object params) {
    remote.notify(method, params);
  }

  /** The answer arrives on the reading thread: never wait for it there. */
  CompletableFuture<Params> request(String method, @Nullable Object params) {
    return remote.request(method, params).thenApply(Params::of);
  }

  /**
   * Dispatches messages until the input ends.
   *
   * @param lost takes the reason, and as much text as was read, of each message that was refused
   */
  void listen(InputStream in, BiConsumer<String, String> lost) throws IOException {
    Frames frames = new Frames(in);
    while (true) {
      Frames.Frame frame = frames.next();
      String refusal = frame.refusal();
      ResponseErrorCode code = ResponseErrorCode.InvalidRequest;
      if (refusal == null) {
        Message message = parse(frame.text());
        if (message != null) {
          remote.consume(message);
          continue;
        }
        refusal = "a message is not valid JSON-RPC";
        code = ResponseErrorCode.ParseError;
      }
      refuse(frame.text(), new ResponseError(code, refusal, null));
      lost.accept(refusal, frame.text());
    }
  }

  /** Waits briefly for what has been sent to be written. */
  void flush() {
    CompletableFuture.runAsync(() -> {}, writer)
        .completeOnTimeout(null, 500, TimeUnit.MILLISECONDS)
        .join();
  }

  private @Nullable Message parse(String text) {
    try {
      return json.parseMessage(text);
    } catch (JsonParseException | MessageIssueException | IllegalArgumentException malformed) {
      return null;
    }
  }

  private void refuse(String text, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    Matcher id = ID.matcher(text);
    if (id.find()) {
      if (id.group(1) != null) {
        response.setId(Integer.parseInt(id.group(1)));
      } else {
        response.setId(id.group(2));
      }
    }
    response.setError(error);
    send(response);
  }

  private void send(Message message) {
    byte[] body = json.serialize(message).getBytes(UTF_8);
    writer.execute(() -> write(body));
  }

  private void write(byte[] body) {
    try {
      out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body);
      out.flush();
    } catch (IOException closed) {
      // The client has gone. Its end of the input closes too, and that ends the server.
    }
  }

  private static ResponseError error(Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (cause instanceof BadInput) {
      return new ResponseError(ResponseErrorCode.InvalidParams, cause.getMessage(), null);
    }
    cause.printStackTrace();
    return new ResponseError(ResponseErrorCode.InternalError, "Refrain failed: " + cause, null);
  }
}
