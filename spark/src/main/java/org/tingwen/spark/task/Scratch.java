package org.tingwen.spark.task;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder that is deleted on closing. */
public record Scratch(Path path) implements Closeable {
  public static Scratch in(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(parent.toAbsolutePath().normalize(), "tingwen-"));
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(path);
  }
}
