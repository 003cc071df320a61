package org.tingwen.web.server;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.web.access.Certificates;
import org.tingwen.web.intake.ArchiveWatch;
import org.tingwen.web.intake.UploadFolder;

/**
 * Where a server listens, and what it allows. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class ServerOptions {
  private static final int MAX_PORT = 65_535;

  private String host = "127.0.0.1";
  private int port;
  private List<String> allowedHosts = List.of();
  private @Nullable String token;
  private @Nullable Certificates certificates;
  private @Nullable Corrections corrections;
  private @Nullable ArchiveWatch watch;
  private @Nullable UploadFolder uploads;

  /** On loopback, at a port that the system picks, in plain HTTP, with no token and no edits. */
  public ServerOptions() {}

  private ServerOptions(ServerOptions other) {
    host = other.host;
    port = other.port;
    allowedHosts = other.allowedHosts;
    token = other.token;
    certificates = other.certificates;
    corrections = other.corrections;
    watch = other.watch;
    uploads = other.uploads;
  }

  /** Listens on this name or address; {@code 0.0.0.0} means all of the machine's. */
  public ServerOptions withHost(String host) {
    if (host.isBlank()) {
      throw new IllegalArgumentException("the host is empty");
    }
    ServerOptions copy = new ServerOptions(this);
    copy.host = host;
    return copy;
  }

  /** Listens on this port; 0 means any free one. */
  public ServerOptions withPort(int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new IllegalArgumentException("the port must be from 0 to 65535, not " + port);
    }
    ServerOptions copy = new ServerOptions(this);
    copy.port = port;
    return copy;
  }

  /** Answers to these names too, besides the host, localhost and numeric addresses. */
  public ServerOptions withAllowedHosts(List<String> names) {
    ServerOptions copy = new ServerOptions(this);
    copy.allowedHosts = List.copyOf(names);
    return copy;
  }

  /** Asks every client for this token. Any host but loopback needs one. */
  public ServerOptions withToken(String token) {
    if (!token.matches("\\p{Graph}+")) {
      throw new IllegalArgumentException(
          "the token must be ASCII letters, digits and punctuation, without spaces");
    }
    ServerOptions copy = new ServerOptions(this);
    copy.token = token;
    return copy;
  }

  /** Speaks HTTPS, with a certificate chain and its unencrypted key, both in PEM files. */
  public ServerOptions withTls(Path certificate, Path key) {
    ServerOptions copy = new ServerOptions(this);
    copy.certificates = new Certificates(certificate, key);
    return copy;
  }

  /** Lets clients correct transcripts. The corrections must be those of the index served. */
  public ServerOptions withEdits(Corrections corrections) {
    ServerOptions copy = new ServerOptions(this);
    copy.corrections = corrections;
    return copy;
  }

  /** Shows on the page how this watch is going. The server does not close it. */
  @API(status = API.Status.INTERNAL)
  public ServerOptions withWatch(ArchiveWatch watch) {
    ServerOptions copy = new ServerOptions(this);
    copy.watch = watch;
    return copy;
  }

  /** Lets clients add recordings to a folder. */
  @API(status = API.Status.INTERNAL)
  public ServerOptions withUploads(UploadFolder uploads) {
    ServerOptions copy = new ServerOptions(this);
    copy.uploads = uploads;
    return copy;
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

  @Nullable String token() {
    return token;
  }

  @Nullable Certificates certificates() {
    return certificates;
  }

  @Nullable Corrections corrections() {
    return corrections;
  }

  @Nullable ArchiveWatch watch() {
    return watch;
  }

  @Nullable UploadFolder uploads() {
    return uploads;
  }
}
