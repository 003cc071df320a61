package org.tingwen.recognizer.install;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.file.PathUtils;

/**
 * The sole right to change a folder of models, with a hidden folder in it for work in progress. A
 * model enters and leaves by a rename, so a process that is killed leaves its mess only here.
 */
final class Workshop implements Closeable {
  private final FileChannel lock;
  private final Path bench;

  private Workshop(FileChannel lock, Path bench) {
    this.lock = lock;
    this.bench = bench;
  }

  static Workshop open(Path models) throws IOException {
    if (!Files.isDirectory(models)) {
      Files.createDirectories(models);
    }
    FileChannel lock =
        FileChannel.open(
            models.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (!acquire(lock)) {
        throw new IOException(models + ": another model is being added or removed; wait for that");
      }
      var workshop = new Workshop(lock, models.resolve(".work"));
      workshop.clear();
      Files.createDirectory(workshop.bench);
      return workshop;
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** An empty folder that is deleted on closing. */
  Path bench() {
    return bench;
  }

  private void clear() throws IOException {
    if (Files.exists(bench)) {
      PathUtils.deleteDirectory(bench);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      clear();
    }
  }
}
