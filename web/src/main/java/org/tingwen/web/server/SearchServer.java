package org.tingwen.web.server;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.lucene.util.IOSupplier;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.access.Certificates;
import org.tingwen.web.access.RequestGuard;
import org.tingwen.web.http.Errors;
import org.tingwen.web.http.Queues;
import org.tingwen.web.operation.IndexFollower;

/**
 * A running server. It follows the index as that is updated.
 *
 * <pre>{@code
 * try (var server = SearchServer.start(searcher, () -> recognizer, new ServerOptions())) {
 *   System.out.println(server.address());
 *   server.join();
 * }
 * }</pre>
 */
public final class SearchServer implements AutoCloseable {
  /** Room for the longest query in the address, at 12 bytes a character, and the other headers. */
  private static final int MAX_HEADER_BYTES = 12 * SearchRequest.MAX_CHARACTERS + 16 * 1024;

  private static final int PENDING_CONNECTIONS = 256;

  private final Javalin javalin;
  private final IndexFollower follower;
  private final InetAddress listening;
  private final String scheme;

  private SearchServer(
      Javalin javalin, IndexFollower follower, InetAddress listening, String scheme) {
    this.follower = follower;
    this.scheme = scheme;
    this.javalin = javalin;
    this.listening = listening;
  }

  /**
   * Starts to listen. The server closes neither the searcher nor the recognizer.
   *
   * @param recognizer asked for each spoken query, from any thread, so it can be loaded at the
   *     first
   * @throws IOException if the host or the port cannot be had, or the TLS files are unusable
   * @throws IllegalArgumentException if the host is not loopback and there is no token
   */
  public static SearchServer start(
      Searcher searcher, IOSupplier<Recognizer> recognizer, ServerOptions options)
      throws IOException {
    return start(searcher, recognizer, options, Queues.forThisMachine());
  }

  static SearchServer start(
      Searcher searcher, IOSupplier<Recognizer> recognizer, ServerOptions options, Queues queues)
      throws IOException {
    InetAddress host = resolve(options.host());
    if (!host.isLoopbackAddress() && options.token() == null) {
      throw new IllegalArgumentException(
          "other machines can reach " + options.host() + ", so it needs a token");
    }
    Certificates certificates = options.certificates();
    SSLContext tls = certificates == null ? null : certificates.load();
    ServerSocketChannel socket = bind(host, options);
    var follower = new IndexFollower(searcher);
    Javalin javalin =
        Javalin.create(
            config -> {
              configure(config);
              config.jetty.addConnector((server, http) -> connector(server, http, tls, socket));
              config.routes.before(new RequestGuard(options.host(), options.allowedHosts()));
              new Api(searcher, recognizer, options, queues, follower).addTo(config);
            });
    javalin.start();
    follower.start();
    return new SearchServer(javalin, follower, host, tls == null ? "http" : "https");
  }

  /** The address of the page, as seen from this machine. */
  public URI address() {
    String host = listening.isAnyLocalAddress() ? "127.0.0.1" : listening.getHostAddress();
    String authority = host.contains(":") ? "[" + host + "]" : host;
    return URI.create(scheme + "://" + authority + ":" + javalin.port() + "/");
  }

  /** Whether other machines are kept out. */
  public boolean isLoopback() {
    return listening.isLoopbackAddress();
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    javalin.jettyServer().server().join();
  }

  @Override
  public void close() {
    javalin.stop();
    follower.close();
  }

  private static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));
    config.staticFiles.add(
        page -> {
          page.location = Location.CLASSPATH;
          page.directory = "/org/tingwen/web/page";
          page.headers = Map.of();
        });
    Errors.addTo(config);
  }

  private static InetAddress resolve(String host) throws IOException {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new IOException("cannot listen on " + host + ": there is no such host", e);
    }
  }

  /** Binds ahead of Javalin, which would log a taken port and wrap it in its own exception. */
  private static ServerSocketChannel bind(InetAddress host, ServerOptions options)
      throws IOException {
    ServerSocketChannel socket = ServerSocketChannel.open();
    try {
      return socket.bind(new InetSocketAddress(host, options.port()), PENDING_CONNECTIONS);
    } catch (IOException e) {
      socket.close();
      String place = options.host() + ":" + options.port();
      throw new IOException("cannot listen on " + place + ": " + e.getMessage(), e);
    }
  }

  private static Connector connector(
      Server server, HttpConfiguration http, @Nullable SSLContext tls, ServerSocketChannel socket) {
    SslContextFactory.Server encryption = null;
    if (tls != null) {
      encryption = new SslContextFactory.Server();
      encryption.setSslContext(tls);
      // RequestGuard checks the host; Jetty would refuse any name that the certificate lacks.
      SecureRequestCustomizer secure = new SecureRequestCustomizer();
      secure.setSniHostCheck(false);
      http.addCustomizer(secure);
    }
    var connector = new ServerConnector(server, encryption, new HttpConnectionFactory(http));
    try {
      connector.open(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }
}
