package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.shared.LazyRecognizer;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.server.SearchServer;
import org.tingwen.web.server.ServerOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that gets an index ready and then serves it until it is stopped. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ServingCommand extends Subcommand {
  private static final String TOKEN_VARIABLE = "TINGWEN_TOKEN";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; ${DEFAULT-VALUE} by default, and 0 for any free one.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on; loopback by default, and 0.0.0.0 for all.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further name that browsers reach the server by. May be repeated.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description =
          "What clients must know; needed on any host but loopback. By default "
              + TOKEN_VARIABLE
              + ", which keeps it out of the process list.")
  private @Nullable String token;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve HTTPS with this PEM certificate chain.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its PEM private key.")
  private @Nullable Path key;

  @Option(
      names = "--allow-edits",
      description = "Let users correct transcripts, and rename speakers and stories.")
  private boolean allowEdits;

  @Mixin ModelOption model;

  /** The folder of the index to serve, which this may first have to make. The model follows it. */
  abstract Path prepareIndex(IOSupplier<Recognizer> recognizer) throws IOException;

  @Override
  public final Integer call() throws IOException {
    ServerOptions options = serverOptions();
    if (debugging()) {
      System.setProperty("org.slf4j.simpleLogger.log.org.tingwen", "debug");
    }
    try (LazyRecognizer recognizer = new LazyRecognizer(model::load)) {
      if (model.isGiven()) {
        recognizer.get(); // a bad one is refused now, and not at someone's first spoken query
      }
      Path index = prepareIndex(recognizer);
      serve(index, recognizer, allowEdits ? options.withEdits(new Corrections(index)) : options);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return SUCCESS;
  }

  /** Serves until the thread is interrupted. */
  void serve(Path index, IOSupplier<Recognizer> recognizer, ServerOptions options)
      throws IOException, InterruptedException {
    try (Searcher searcher = Searcher.open(index);
        SearchServer server = start(searcher, recognizer, options)) {
      if (!server.isLoopback() && certificate == null) {
        warn("without --tls-cert the token travels unencrypted, and browsers give no microphone");
      }
      out().println(server.address());
      err().println("Open that address in a browser. Ctrl-C stops the server.");
      server.join();
    }
  }

  private SearchServer start(
      Searcher searcher, IOSupplier<Recognizer> recognizer, ServerOptions options)
      throws IOException {
    try {
      return SearchServer.start(searcher, recognizer, options);
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e) + "; give --token or set " + TOKEN_VARIABLE);
    }
  }

  private ServerOptions serverOptions() {
    if ((certificate == null) != (key == null)) {
      throw misuse("--tls-cert and --tls-key go together");
    }
    try {
      var options =
          new ServerOptions().withHost(host).withPort(port).withAllowedHosts(allowedHosts);
      if (certificate != null && key != null) {
        options = options.withTls(certificate, key);
      }
      String secret = token == null ? System.getenv(TOKEN_VARIABLE) : token;
      return secret == null ? options : options.withToken(secret);
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
  }
}
