package org.tingwen.indexer.archive;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A file as the scan found it.
 *
 * @param name its path under the archive, with / between folders
 * @param version its size and the time of its last change
 */
record ArchiveFile(Path path, String name, String version) {
  /** In lower case, without the dot. */
  String extension() {
    return name.substring(Math.min(stem().length() + 1, name.length())).toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  String stem() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }
}
