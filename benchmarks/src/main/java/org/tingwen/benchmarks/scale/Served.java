package org.tingwen.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;

/** A {@code tingwen serve} in a process of its own, and requests to it. */
final class Served implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final URI address;

  Served(Path launcher, Path index, String heap) throws IOException {
    process =
        command(
                launcher,
                heap,
                "serve",
                "--index",
                index.toString(),
                "--port",
                "0",
                "--allow-edits")
            .redirectError(
                ProcessBuilder.Redirect.appendTo(index.resolveSibling("serve.log").toFile()))
            .start();
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("the server did not start; see " + index.resolveSibling("serve.log"));
    }
    address = URI.create(line);
  }

  /** Starts a {@code tingwen index}, whose end {@link #await} waits for. */
  static Process index(Path launcher, Path archive, Path index, String heap) throws IOException {
    return command(launcher, heap, "index", archive.toString(), "--index", index.toString())
        .inheritIO()
        .start();
  }

  static void await(Process command) throws IOException, InterruptedException {
    if (command.waitFor() != 0) {
      throw new IOException("exit code " + command.exitValue() + " from tingwen");
    }
  }

  private static ProcessBuilder command(Path launcher, String heap, String... arguments) {
    var command = new ProcessBuilder(launcher.toString());
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return command;
  }

  /** The route of a search as the page makes it. */
  static String searchFor(String query) {
    return "api/search?close=true&tally=true&sources=true&q=" + URLEncoder.encode(query, UTF_8);
  }

  JsonNode json(String route) throws IOException {
    return JSON.readTree(get(route));
  }

  /** Fails unless the server succeeds. */
  byte[] get(String route) throws IOException {
    return answer(address.resolve(route).toURL().openConnection());
  }

  void post(String route, JsonNode body) throws IOException {
    URLConnection connection = address.resolve(route).toURL().openConnection();
    connection.setDoOutput(true);
    connection.setRequestProperty("Content-Type", "application/json");
    JSON.writeValue(connection.getOutputStream(), body);
    answer(connection);
  }

  private static byte[] answer(URLConnection connection) throws IOException {
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
    }
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
