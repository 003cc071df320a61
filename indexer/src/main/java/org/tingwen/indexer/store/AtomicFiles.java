package org.tingwen.indexer.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.lucene.util.IOUtils;

/** Writes files so that a crash or a full disk leaves the old contents or the new, never a part. */
final class AtomicFiles {
  private static final String PARTIAL = ".partial";

  private AtomicFiles() {}

  static void dropPartial(Path folder) throws IOException {
    IOUtils.deleteFilesIfExist(named(folder, PARTIAL));
  }

  /** The files under a folder whose names have an ending. Others may come and go meanwhile. */
  static List<Path> named(Path folder, String ending) {
    List<Path> found = new ArrayList<>();
    for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (entry.getName().endsWith(ending)) {
        found.add(entry.toPath());
      } else if (!entry.getName().contains(".")) {
        found.addAll(named(entry.toPath(), ending));
      }
    }
    return found;
  }

  static void write(Path file, byte[] contents) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path partial = file.resolveSibling("." + UUID.randomUUID() + PARTIAL);
    try {
      Files.write(partial, contents);
      IOUtils.fsync(partial, false);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
