package org.tingwen.web.server;

import java.util.List;

/** Where a server listens. Immutable: each {@code with} method returns a changed copy. */
public final class ServerOptions {
  private static final int MAX_PORT = 65_535;

  private final String host;
  private final int port;
  private final List<String> allowedHosts;

  /** On loopback, at a port that the system picks. */
  public ServerOptions() {
    this("127.0.0.1", 0, List.of());
  }

  private ServerOptions(String host, int port, List<String> allowedHosts) {
    this.host = host;
    this.port = port;
    this.allowedHosts = allowedHosts;
  }

  /** Listens on this name or address; {@code 0.0.0.0} means all of the machine's. */
  public ServerOptions withHost(String host) {
    if (host.isBlank()) {
      throw new IllegalArgumentException("the host is empty");
    }
    return new ServerOptions(host, port, allowedHosts);
  }

  /** Listens on this port; 0 means any free one. */
  public ServerOptions withPort(int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new IllegalArgumentException("the port must be from 0 to 65535, not " + port);
    }
    return new ServerOptions(host, port, allowedHosts);
  }

  /** Answers to these names too, besides the host, localhost and numeric addresses. */
  public ServerOptions withAllowedHosts(List<String> names) {
    return new ServerOptions(host, port, List.copyOf(names));
  }

  String host() {
    return host;
  }

  int port() {
    return port;
  }

  List<String> allowedHosts() {
    return allowedHosts;
  }
}
