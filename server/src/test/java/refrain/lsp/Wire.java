package refrain.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The client's end of JSON-RPC, to a real process or to a server on a thread of this one. */
final class Wire implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 30;
  private static final Gson GSON = new Gson();

  /** The server's process id. */
  final long process;

  /** The result for each of the server's requests; null for the others. */
  final Map<String, Object> replies = new ConcurrentHashMap<>();

  private final CompletableFuture<Integer> exitCode;
  private final OutputStream toServer;
  private final List<JsonObject> received = new CopyOnWriteArrayList<>();
  private final Map<Integer, CompletableFuture<JsonObject>> waiting = new ConcurrentHashMap<>();
  private int lastId;

  private Wire(
      InputStream fromServer,
      OutputStream toServer,
      CompletableFuture<Integer> exitCode,
      long process) {
    this.process = process;
    this.toServer = toServer;
    this.exitCode = exitCode;
    inBackground(() -> read(new BufferedInputStream(fromServer)));
  }

  /** The command line of a real {@code refrain}, which runs from any folder. */
  static List<String> command(List<String> javaOptions, String... arguments) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", classPath, "refrain.cli.Main"));
    command.addAll(List.of(arguments));
    return command;
  }

  static Wire toProcess(String... javaOptions) throws IOException {
    Process process = new ProcessBuilder(command(List.of(javaOptions), "lsp", "--stdio")).start();
    inBackground(
        () -> {
          try {
            process.getErrorStream().transferTo(System.err);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return new Wire(
        process.getInputStream(),
        process.getOutputStream(),
        process.onExit().thenApply(Process::exitValue),
        process.pid());
  }

  static Wire toThread() throws IOException {
    Pipe there = Pipe.open();
    Pipe back = Pipe.open();
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    InputStream in = Channels.newInputStream(there.source());
    OutputStream out = Channels.newOutputStream(back.sink());
    inBackground(() -> exitCode.complete(Server.serve(in, out, "test")));
    return new Wire(
        Channels.newInputStream(back.source()),
        Channels.newOutputStream(there.sink()),
        exitCode,
        ProcessHandle.current().pid());
  }

  /** Lenient JSON, in which keys need no quotes and strings may have single ones. */
  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  /** The value under these keys and indexes, as in {@code "items.0.uri"}; null if there is none. */
  static JsonElement at(JsonElement json, String path) {
    JsonElement value = json;
    for (String key : path.split("\\.", -1)) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(key))
              : value.getAsJsonObject().get(key);
    }
    return value;
  }

  /** One value of each item, as text. */
  static List<String> each(JsonElement items, String path) {
    return items.getAsJsonArray().asList().stream().map(item -> text(item, path)).toList();
  }

  static String text(JsonElement json, String path) {
    JsonElement value = at(json, path);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : String.valueOf(value);
  }

  static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - end > 0) {
        throw new AssertionError("gave up waiting for " + what);
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** The result of a request that must succeed. */
  JsonElement ask(String method, Object params) {
    JsonObject response = response(start(method, params));
    if (response.has("error")) {
      throw new AssertionError(method + " failed: " + response.get("error"));
    }
    return response.get("result");
  }

  /** The code and the message of a request that must fail. */
  String refusal(String method, Object params) {
    JsonObject response = response(start(method, params));
    if (!response.has("error")) {
      throw new AssertionError(method + " gave " + response.get("result"));
    }
    return text(response, "error.code") + " " + text(response, "error.message");
  }

  int start(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
    return lastId;
  }

  JsonObject response(int id) {
    return answer(id).orTimeout(PATIENCE_SECONDS, SECONDS).join();
  }

  void tell(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** The parameters of every message with this method so far. */
  List<JsonElement> heard(String method) {
    return received.stream()
        .filter(message -> text(message, "method").equals(method))
        .map(message -> message.get("params"))
        .toList();
  }

  List<String> methodsHeard() {
    return received.stream().map(message -> text(message, "method")).distinct().sorted().toList();
  }

  static String framed(String body) {
    return "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
  }

  void sendBody(String body) {
    sendBytes(framed(body));
  }

  synchronized void sendBytes(String text) {
    try {
      toServer.write(text.getBytes(UTF_8));
      toServer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int awaitExit() {
    return exitCode.orTimeout(PATIENCE_SECONDS, SECONDS).join();
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    awaitExit();
  }

  private void send(Object message) {
    sendBody(GSON.toJson(message));
  }

  private CompletableFuture<JsonObject> answer(int id) {
    return waiting.computeIfAbsent(id, key -> new CompletableFuture<>());
  }

  private void read(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
          receive(json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException | UncheckedIOException closed) {
      // The test is over.
    }
  }

  private void receive(JsonObject message) {
    boolean hasId = message.has("id") && !message.get("id").isJsonNull();
    if (!message.has("method")) {
      answer(hasId ? message.get("id").getAsInt() : 0).complete(message);
      return;
    }
    if (hasId) {
      String result = GSON.toJson(replies.get(text(message, "method")));
      sendBody("{\"jsonrpc\":\"2.0\",\"id\":" + message.get("id") + ",\"result\":" + result + "}");
    }
    received.add(message);
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }
}
