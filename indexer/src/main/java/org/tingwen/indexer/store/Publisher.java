package org.tingwen.indexer.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes to the Lucene index in bursts. It holds the write lock only from the first change of a
 * burst to its commit, so that corrections get their turn during a run that takes days.
 */
public final class Publisher implements Closeable {
  private static final Duration MIN_INTERVAL = Duration.ofSeconds(10);

  /** Commits along the way take at most one part in this many of the time. */
  private static final int COMMIT_SHARE = 20;

  private final IndexFolder folder;
  private final Supplier<Settings> settings;
  private @Nullable Settings written;
  private @Nullable StoryWriter writer;
  private long nextCommitNanos;

  public Publisher(IndexFolder folder, Supplier<Settings> settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /** Commits the settings, so that even a new index can be opened, and lists its stories. */
  public Map<String, Origin> begin() throws IOException {
    Map<String, Origin> origins = writer().origins();

    commit();
    return origins;
  }

  /** Makes changes under the write lock, which is then held until the next commit. */
  public void write(IOConsumer<StoryWriter> changes) throws IOException {
    try {
      changes.accept(writer());
    } catch (IOException e) {
      throw IoFailures.cannotWrite(e);
    } catch (AlreadyClosedException e) {
      throw IoFailures.cannotWrite(e.getCause() instanceof IOException cause ? cause : e);
    }
  }

  public boolean isCommitDue() {
    return System.nanoTime() - nextCommitNanos >= 0;
  }

  public void commit() throws IOException {
    long start = System.nanoTime();
    if (writer != null) {
      flush();
    }
    if (!settings.get().equals(written)) {
      flush(); // a model brought new words, which only a new writer takes
    }
    long end = System.nanoTime();
    nextCommitNanos = end + Math.max(MIN_INTERVAL.toNanos(), COMMIT_SHARE * (end - start));
  }

  /** Drops what is not committed. */
  @Override
  public void close() throws IOException {
    IOUtils.close(writer);
    writer = null;
  }

  private void flush() throws IOException {
    write(StoryWriter::commit);
    close();
  }

  private StoryWriter writer() throws IOException {
    if (writer == null) {
      Settings latest = settings.get();
      writer = StoryWriter.open(folder, latest);
      written = latest;
    }
    return writer;
  }
}
