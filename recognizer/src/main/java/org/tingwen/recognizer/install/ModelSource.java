package org.tingwen.recognizer.install;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where to get a model: a folder, an archive, the URL of an archive, or a name. Immutable. */
public final class ModelSource {
  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+://.*");
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.(zip|tgz|tbz2|tar|tar\\.gz|tar\\.bz2)$");

  private final URI location;
  private final String name;
  private final @Nullable PublishedModel published;
  private final @Nullable String sha256;

  private ModelSource(
      URI location, String name, @Nullable PublishedModel published, @Nullable String sha256) {
    this.location = location;
    this.name = name;
    this.published = published;
    this.sha256 = sha256;
  }

  /**
   * Reads a published model's name, an HTTP or HTTPS address, or else a path. Nothing is opened
   * yet.
   *
   * @throws IllegalArgumentException for an address of another kind
   */
  public static ModelSource of(String source) {
    Optional<PublishedModel> named = PublishedModel.named(source);
    if (named.isPresent()) {
      return published(named.get(), PublishedModel.RELEASES, null);
    }
    if (source.isBlank()) {
      throw new IllegalArgumentException("the source of a model cannot be empty");
    }
    URI location =
        URL.matcher(source).matches()
            ? address(source)
            : Path.of(source).toAbsolutePath().normalize().toUri();
    String file = location.getPath().replaceFirst("/$", "").replaceFirst("(?s).*/", "");
    String name = EXTENSION.matcher(file).replaceFirst("").replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    return new ModelSource(location, name, null, null);
  }

  private static ModelSource published(
      PublishedModel model, String folder, @Nullable String sha256) {
    URI archive = address(folder.replaceFirst("/$", "") + "/" + model.archive);
    return new ModelSource(archive, model.toString(), model, sha256);
  }

  private static URI address(String text) {
    try {
      URI address = new URI(text.replace(" ", "%20"));
      if (Download.canFetch(address)) {
        return address;
      }
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("not a valid address: " + e.getMessage(), e);
    }
    throw new IllegalArgumentException("not an HTTP or HTTPS address: " + text);
  }

  /** Takes a named model's archive from a folder at another address. */
  public ModelSource withMirror(String address) {
    if (published == null) {
      throw new IllegalArgumentException("a mirror is only for the name " + PublishedModel.names());
    }
    return published(published, address, sha256);
  }

  /**
   * Refuses an archive that has another SHA-256 than this one, in hexadecimal. It replaces a
   * published model's own.
   */
  public ModelSource withSha256(String checksum) {
    if (!checksum.matches("\\p{XDigit}{64}")) {
      throw new IllegalArgumentException("a SHA-256 is 64 hexadecimal digits, not " + checksum);
    }
    return new ModelSource(location, name, published, checksum.toLowerCase(Locale.ROOT));
  }

  /** A name to install it under. */
  public String name() {
    return name;
  }

  /** Whether it is one of the models that Tingwen knows by name. */
  public boolean isPublished() {
    return published != null;
  }

  /** The terms of a named model, which can be shown before it is downloaded. */
  public Optional<String> licence() {
    return Optional.ofNullable(published).map(model -> model.licence);
  }

  boolean hasChecksum() {
    return sha256 != null;
  }

  /** Refuses an archive that is not the one asked for. */
  void verify(long bytes, String found) throws IOException {
    if (sha256 != null && !found.equals(sha256)) {
      throw new IOException(this + ": wrong checksum: its SHA-256 is " + found + ", not " + sha256);
    }
    if (sha256 == null && published != null && !found.equals(published.sha256)) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "%s: wrong checksum: it has %,d bytes and SHA-256 %s, but the published %s has %,d"
                  + " bytes and SHA-256 %s. Nothing was installed; try again or with another"
                  + " --mirror, or give --sha256 if you trust a different archive",
              this,
              bytes,
              found,
              published,
              published.bytes,
              published.sha256));
    }
  }

  URI location() {
    return location;
  }

  boolean isLocal() {
    return Objects.equals(location.getScheme(), "file");
  }

  /** The path, or the address without anything in it that may be secret. */
  @Override
  public String toString() {
    return isLocal() ? Path.of(location).toString() : Download.shown(location);
  }
}
