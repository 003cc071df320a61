package org.tingwen.recognizer.install;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One address's file on its way to disk. What has arrived outlives the process, and is continued
 * only if the server vouches that the file is still the same.
 */
final class Download {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int RANGE_NOT_SATISFIABLE = 416;
  private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");
  private static final String VALIDATOR = "validator";

  private final URI address;
  private final Path file;
  private final Path note;
  private final Progress progress;

  Download(URI address, Path folder, Progress progress) {
    this.address = address;
    this.progress = progress;
    String key = UUID.nameUUIDFromBytes(address.toString().getBytes(UTF_8)).toString();
    file = folder.resolve(key + ".part");
    note = folder.resolve(key + ".json");
  }

  static boolean canFetch(URI address) {
    return String.valueOf(address.getScheme()).matches("(?i)https?")
        && address.getHost() != null
        && address.getPort() <= 0xffff;
  }

  /** Without a password or a query, which may hold a token. */
  static String shown(URI address) {
    String port = address.getPort() < 0 ? "" : ":" + address.getPort();
    return address.getScheme() + "://" + address.getHost() + port + address.getRawPath();
  }

  /** The whole file. It tries again for as long as each try gets further than all before it. */
  Path fetch() throws IOException {
    for (long furthest = size(); ; furthest = size()) {
      try {
        attempt();
        return file;
      } catch (IOException e) {
        if (size() <= furthest || Thread.currentThread().isInterrupted()) {
          throw failure(e);
        }
      }
    }
  }

  void discard() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(note);
  }

  private IOException failure(IOException e) throws IOException {
    String cause = e instanceof UnknownHostException ? "the host is not found" : e.getMessage();
    String advice = size() == 0 ? "" : "; run the command again to go on";
    return new IOException(shown(address) + ": " + cause + advice, e);
  }

  private long size() throws IOException {
    return Files.exists(file) ? Files.size(file) : 0;
  }

  private void attempt() throws IOException {
    String validator = Notes.read(note).getOrDefault(VALIDATOR, "");
    long have = validator.isEmpty() ? 0 : size();
    HttpURLConnection answer =
        request(
            have == 0 ? Map.of() : Map.of("Range", "bytes=" + have + "-", "If-Range", validator));
    try {
      int status = answer.getResponseCode();
      Matcher range = RANGE.matcher(header(answer, "Content-Range"));
      if (status == HTTP_OK) {
        discard();
        Notes.write(note, Map.of(VALIDATOR, validator(answer)));
        receive(answer, Math.max(0, answer.getContentLengthLong()));
      } else if (have == 0 || (status != HTTP_PARTIAL && status != RANGE_NOT_SATISFIABLE)) {
        throw new IOException("the server answered with status " + status);
      } else if (range.matches()
          && Long.parseLong(range.group(1)) == have
          && validator(answer).equals(validator)) {
        receive(answer, Long.parseLong(range.group(2)));
      } else if (!header(answer, "Content-Range").equals("bytes */" + have)) {
        // Neither the rest of our file nor word that we have it all.
        discard();
        attempt();
      }
    } finally {
      answer.disconnect();
    }
  }

  /** Follows redirects here, as the JDK will not follow one from HTTP to HTTPS. */
  private HttpURLConnection request(Map<String, String> headers) throws IOException {
    URI at = address;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      var connection = (HttpURLConnection) URI.create(at.toASCIIString()).toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) PATIENCE.toMillis());
      connection.setReadTimeout((int) PATIENCE.toMillis());
      connection.setRequestProperty("Accept", "*/*");
      connection.setRequestProperty("User-Agent", "tingwen");
      headers.forEach(connection::setRequestProperty);
      if (!REDIRECTS.contains(connection.getResponseCode())) {
        return connection;
      }
      String location = header(connection, "Location");
      connection.disconnect();
      at = redirected(at, location);
    }
    throw new IOException("more than " + MOST_REDIRECTS + " redirects");
  }

  static URI redirected(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(new URI(location.replace(" ", "%20")));
      if (location.isEmpty() || !canFetch(to)) {
        throw new IOException("redirected to something that is not an HTTP or HTTPS address");
      }
      if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
        throw new IOException("redirected from HTTPS to the unprotected " + shown(to));
      }
      return to;
    } catch (URISyntaxException e) {
      throw new IOException("redirected to an address that is not valid", e);
    }
  }

  /** What tells this version of the file from others; empty if nothing does. */
  private static String validator(HttpURLConnection answer) {
    String tag = header(answer, "ETag");
    return tag.startsWith("\"") ? tag : header(answer, "Last-Modified");
  }

  private static String header(HttpURLConnection answer, String name) {
    return Objects.requireNonNullElse(answer.getHeaderField(name), "");
  }

  private void receive(HttpURLConnection answer, long total) throws IOException {
    long have = size();
    try (InputStream in = answer.getInputStream();
        OutputStream out =
            Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      Streams.copy(in, out, done -> progress.at(Progress.Step.DOWNLOADING, have + done, total));
    }
    if (size() < total) {
      throw new IOException("the download broke off after " + size() + " of " + total + " bytes");
    }
  }
}
