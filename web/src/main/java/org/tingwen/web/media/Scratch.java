package org.tingwen.web.media;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A temporary folder, which is deleted on closing. */
record Scratch(Path folder) implements Closeable {
  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("tingwen-media"));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(folder);
  }
}
