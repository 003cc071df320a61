package org.tingwen.spark.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells this machine's paths from Hadoop's URIs. */
public final class Locations {
  /** One letter before the colon is a drive. */
  private static final Pattern URI = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  private Locations() {}

  /** The path that a plain name or a {@code file:} URI means; nothing for any other URI. */
  public static Optional<Path> local(String location) {
    if (!URI.matcher(location).matches()) {
      return Optional.of(Path.of(location));
    }
    var uri = new org.apache.hadoop.fs.Path(location).toUri();
    return uri.getScheme().equalsIgnoreCase("file")
        ? Optional.of(Path.of(uri.getPath()))
        : Optional.empty();
  }
}
