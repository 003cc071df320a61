package org.tingwen.indexer.writing;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.StoredStories;
import org.tingwen.indexer.story.Story;

/** The indexer's changes since its last commit, made without the write lock. */
public final class StagedStories implements StoryChanges, Closeable {
  private final Snapshot before;
  private final Predicate<String> isIndexed;
  private final Documents documents;
  private final Staging staging;
  private final Queue<String> outdated = new ConcurrentLinkedQueue<>();
  private final Map<String, Integer> newLines = new ConcurrentHashMap<>();
  private final AtomicInteger touched = new AtomicInteger();

  /** A story is looked for in the index, to be replaced, only if its id passes the test. */
  StagedStories(IndexFolder folder, Settings settings, Predicate<String> isIndexed)
      throws IOException {
    this.isIndexed = isIndexed;
    before = Snapshot.open(folder);
    try {
      documents =
          new Documents(
              settings.withAddedWords(folder.addedWords().read()),
              folder.statistics().glance(before.commit().revision()));
      staging = new Staging(folder, "stories");
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(before);
      throw e;
    }
  }

  @Override
  public MandarinAnalyzer analyzer() {
    return documents.analyzer();
  }

  /** As they were before these changes. */
  @Override
  public Map<Story, Origin> storiesOf(String checksum) throws IOException {
    return StoredStories.ofRecording(before.reader(), checksum, before.settings());
  }

  /** An id may be put only once, and not be removed afterwards. */
  @Override
  public void put(Story story, Origin origin) throws IOException {
    staging.writer().addDocument(documents.of(story, origin));
    if (isIndexed.test(story.id())) {
      remove(story.id());
    }
  }

  @Override
  public void remove(String id) {
    outdated.add(id);
    touched.incrementAndGet();
  }

  /** Notes that a story without audio, as it is, now stands on another line of its file. */
  public void move(String id, int line) {
    newLines.put(id, line);
    touched.incrementAndGet();
  }

  /** How many stories have been put. */
  int size() {
    return staging.writer().getDocStats().numDocs;
  }

  /** How many stories must be found in the index under the lock. */
  int touchedCount() {
    return touched.get();
  }

  /** Writes out the segments, which is all that takes long. */
  void flush() throws IOException {
    staging.writer().commit();
  }

  void applyTo(StoryWriter index) throws IOException {
    for (String id : outdated) {
      index.remove(id);
    }
    for (Map.Entry<String, Integer> moved : newLines.entrySet()) {
      index.move(moved.getKey(), moved.getValue());
    }
    index.adopt(staging, documents.settings());
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(staging, documents, before);
  }
}
