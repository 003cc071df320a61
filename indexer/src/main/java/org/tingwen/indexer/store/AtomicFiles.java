package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.lucene.util.IOUtils;

/** Writes files so that a crash or a full disk leaves the old contents or the new, never a part. */
final class AtomicFiles {
  private AtomicFiles() {}

  static void write(Path file, byte[] contents) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
    try {
      Files.write(partial, contents);
      IOUtils.fsync(partial, false);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
