package org.tingwen.indexer.writing;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.StoredStories;

/**
 * Writes one pass of the indexer to the index, in batches. It holds the write lock only to commit
 * one, so that corrections do not wait during a run that takes days.
 */
public final class Publisher implements Closeable {
  private static final Duration INTERVAL = Duration.ofSeconds(10);

  /** Finding more stories than this to replace would keep the lock for too long. */
  private static final int MOST_TOUCHED = 5000;

  private final IndexFolder folder;
  private final Supplier<Settings> settings;
  private Set<String> indexed = Set.of();
  private @Nullable Settings written;
  private @Nullable StagedStories staged;
  private long storiesWritten;
  private long nextCommitNanos;

  public Publisher(IndexFolder folder, Supplier<Settings> settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /**
   * Commits the settings, so that even a new index can be opened, and brings an older format up to
   * date. Returns where each story came from, by its id.
   */
  public Map<String, Origin> begin() throws IOException {
    publish(StoryWriter::migrate);
    Map<String, Origin> origins = new HashMap<>();
    try (Snapshot snapshot = Snapshot.open(folder)) {
      StoredStories.forEach(
          snapshot.reader(),
          StoredStories.ALL,
          (leaf, document, id, origin) -> origins.put(id, origin));
    }
    indexed = origins.keySet();
    nextCommitNanos = System.nanoTime() + INTERVAL.toNanos();
    return origins;
  }

  /** Adds changes to the batch. A pass may put each id once. */
  public void stage(IOConsumer<StagedStories> changes) throws IOException {
    writing(
        () -> {
          if (staged == null) {
            staged = new StagedStories(folder, settings.get(), indexed::contains);
          }
          changes.accept(staged);
        });
  }

  public boolean isCommitDue() {
    return System.nanoTime() - nextCommitNanos >= 0
        || (staged != null && staged.touchedCount() >= MOST_TOUCHED);
  }

  public void commit() throws IOException {
    commit(index -> {});
  }

  /** Commits the batch, with last changes that are made under the lock. */
  public void commit(IOConsumer<StoryChanges> last) throws IOException {
    StagedStories batch = staged;
    if (batch != null) {
      writing(batch::flush);
      storiesWritten += batch.size();
      publish(
          index -> {
            batch.applyTo(index);
            last.accept(index);
          });
      close();
      writing(() -> Upkeep.DURING_RUN.run(folder));
    } else if (!settings.get().equals(written)) {
      publish(index -> {}); // a model brought new words
    }
    nextCommitNanos = System.nanoTime() + INTERVAL.toNanos();
  }

  /** Commits the last batch, and leaves the index as it is best searched. */
  public void finish() throws IOException {
    commit();
    Upkeep upkeep = storiesWritten > indexed.size() / 2 ? Upkeep.AFTER_BUILD : Upkeep.AFTER_RUN;
    writing(() -> upkeep.run(folder));
  }

  /** Drops what is not committed. */
  @Override
  public void close() throws IOException {
    IOUtils.close(staged);
    staged = null;
  }

  private void publish(IOConsumer<StoryWriter> changes) throws IOException {
    written = settings.get();
    try (StoryWriter index = StoryWriter.open(folder, written)) {
      writing(
          () -> {
            changes.accept(index);
            index.commit();
          });
    }
  }

  private void writing(IORunnable work) throws IOException {
    try {
      work.run();
    } catch (IOException e) {
      folder.refuseIfDamaged(e);
      throw IoFailures.cannotWrite(e);
    } catch (AlreadyClosedException e) {
      throw IoFailures.cannotWrite(e.getCause() instanceof IOException cause ? cause : e);
    }
  }
}
