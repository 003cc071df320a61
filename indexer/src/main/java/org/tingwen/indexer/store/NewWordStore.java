package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Words that models or editors have brought to an index. Each commit has a copy for searches; this
 * one outlives the Lucene index, and is written before whatever needs it.
 */
public final class NewWordStore {
  private static final int VERSION = 1;

  private record Contents(List<String> words) {}

  private final Path file;

  NewWordStore(Path file) {
    this.file = file;
  }

  /** Lines of a word and its pinyin. */
  public List<String> read() throws IOException {
    return Files.exists(file)
        ? VersionedFiles.read(file, VERSION, Contents.class).words()
        : List.of();
  }

  public void write(List<String> lines) throws IOException {
    VersionedFiles.write(file, VERSION, new Contents(lines));
  }
}
