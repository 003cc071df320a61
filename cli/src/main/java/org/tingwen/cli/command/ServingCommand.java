package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.server.SearchServer;
import org.tingwen.web.server.ServerOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that gets an index ready and then serves it until it is stopped. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ServingCommand extends Subcommand {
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

  @Mixin private ModelOption model;

  /** The folder of the index to serve, which this may first have to make. */
  abstract Path prepareIndex(IOSupplier<Recognizer> recognizer) throws IOException;

  @Override
  public final Integer call() throws IOException {
    ServerOptions options = serverOptions();
    if (debugging()) {
      System.setProperty("org.slf4j.simpleLogger.log.org.tingwen", "debug");
    }
    try (LazyRecognizer recognizer = new LazyRecognizer(model::load);
        Searcher searcher = Searcher.open(prepareIndex(recognizer));
        SearchServer server = SearchServer.start(searcher, recognizer, options)) {
      if (!server.isLoopback()) {
        warn("there is no login: anyone who can reach " + host + " can search and listen");
      }
      out().println(server.address());
      err().println("Open that address in a browser. Ctrl-C stops the server.");
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return SUCCESS;
  }

  private ServerOptions serverOptions() {
    try {
      return new ServerOptions().withHost(host).withPort(port).withAllowedHosts(allowedHosts);
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
  }
}
