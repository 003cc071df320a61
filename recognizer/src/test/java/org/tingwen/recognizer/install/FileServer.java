package org.tingwen.recognizer.install;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves one file on loopback at any path but /moved, /loop and /missing, as badly as asked. */
final class FileServer implements AutoCloseable {
  /** Each request's path, then any range. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** After how many bytes each of the next answers breaks off. */
  final Queue<Integer> cuts = new ConcurrentLinkedQueue<>();

  volatile byte[] file;
  volatile boolean honoursRanges = true;
  volatile boolean honoursIfRange = true;

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);

  FileServer(byte[] file) throws IOException {
    this.file = file;
    server.createContext("/", this::answer);
    server.start();
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String range = exchange.getRequestHeaders().getFirst("Range");
    requests.add(range == null ? path : path + " " + range);
    if (path.equals("/moved") || path.equals("/loop")) {
      exchange.getResponseHeaders().set("Location", path.equals("/loop") ? url(path) : "cdn/a?s=1");
      exchange.sendResponseHeaders(302, -1);
    } else if (path.equals("/missing")) {
      exchange.sendResponseHeaders(404, -1);
    } else {
      send(exchange, range);
    }
    exchange.close();
  }

  private void send(HttpExchange exchange, String range) throws IOException {
    String tag = "\"" + Arrays.hashCode(file) + "\"";
    boolean same = !honoursIfRange || tag.equals(exchange.getRequestHeaders().getFirst("If-Range"));
    boolean partial = range != null && honoursRanges && same;
    int from = partial ? Integer.parseInt(range.replaceAll("\\D", "")) : 0;
    exchange.getResponseHeaders().set("ETag", tag);
    if (partial) {
      String part = from < file.length ? from + "-" + (file.length - 1) : "*";
      exchange.getResponseHeaders().set("Content-Range", "bytes " + part + "/" + file.length);
    }
    if (from >= file.length) {
      exchange.sendResponseHeaders(416, -1);
      return;
    }
    exchange.sendResponseHeaders(partial ? 206 : 200, file.length - from);
    int length = Objects.requireNonNullElse(cuts.poll(), file.length - from);
    exchange.getResponseBody().write(file, from, length);
    exchange.getResponseBody().flush();
    // Closing a body that is short throws, and the server then drops the connection.
    exchange.getResponseBody().close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
