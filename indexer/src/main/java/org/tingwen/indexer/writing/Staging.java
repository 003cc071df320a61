package org.tingwen.indexer.writing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.store.IndexFolder;

/** A scratch index, whose segments are to join the real one. Closing deletes it. */
final class Staging implements Closeable {
  private static final double BUFFER_MEGABYTES = 64;

  private final Path path;
  private final Directory directory;
  private final IndexWriter writer;

  /** Nobody else may be using the name. What a killed process left under it is dropped. */
  Staging(IndexFolder folder, String name) throws IOException {
    path = folder.staging().resolve(name);
    IOUtils.rm(path);
    directory = FSDirectory.open(path, NoLockFactory.INSTANCE);
    writer = new IndexWriter(directory, config().setRAMBufferSizeMB(BUFFER_MEGABYTES));
  }

  /** Of every writer. None merges, since {@link Compaction} does that. */
  static IndexWriterConfig config() {
    return new IndexWriterConfig(null)
        .setCommitOnClose(false)
        .setMergePolicy(NoMergePolicy.INSTANCE)
        .setMergeScheduler(new SerialMergeScheduler());
  }

  IndexWriter writer() {
    return writer;
  }

  /** Ends the writing, and gives the segments as they were last committed. */
  Directory seal() throws IOException {
    writer.close();
    return directory;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, directory, () -> IOUtils.rm(path));
  }
}
