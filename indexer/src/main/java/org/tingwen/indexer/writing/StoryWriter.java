package org.tingwen.indexer.writing;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.misc.store.HardlinkCopyDirectoryWrapper;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.SleepingLockWrapper;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.store.Commit;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.StoredStories;
import org.tingwen.indexer.story.Story;

/**
 * Holds the write lock, and adds, replaces and removes stories in a time that depends on them
 * alone. Searches see the changes once they are committed; closing drops those that are not.
 */
public final class StoryWriter implements StoryChanges, Closeable {
  static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
  static final long LOCK_POLL_MILLIS = 5;

  private final IndexWriter writer;
  private final Documents documents;
  private final AtomicLong revision;
  private volatile boolean changed;
  private boolean prepared;

  private StoryWriter(IndexWriter writer, Documents documents, long revision) {
    this.writer = writer;
    this.documents = documents;
    this.revision = new AtomicLong(revision);
  }

  /**
   * Takes the folder's write lock, waiting for a correction that is under way. If the stories there
   * were analyzed under other settings, they are analyzed again.
   */
  public static StoryWriter open(IndexFolder folder, Settings settings) throws IOException {
    return open(folder, LONGEST_WAIT, before -> settings);
  }

  /**
   * Takes the write lock of an index that exists, and keeps its settings.
   *
   * @throws LockObtainFailedException if another writer holds it for longer than {@code patience}
   */
  public static StoryWriter reopen(IndexFolder folder, Duration patience) throws IOException {
    return open(folder, patience, before -> before.orElseThrow(folder::missing));
  }

  private static StoryWriter open(
      IndexFolder folder, Duration patience, IOFunction<Optional<Settings>, Settings> choice)
      throws IOException {
    Commit.latest(folder); // refuses a newer format before Lucene can tidy it
    Directory directory =
        new HardlinkCopyDirectoryWrapper(
            new SleepingLockWrapper(
                FSDirectory.open(folder.lucene()), patience.toMillis(), LOCK_POLL_MILLIS));
    IndexWriter writer = null;
    try {
      writer = new IndexWriter(directory, Staging.config());
      Optional<Commit> last = Commit.latest(folder);
      Optional<Settings> before = last.map(Commit::settings);
      Settings settings = choice.apply(before).withAddedWords(folder.addedWords().read());
      // Counting from a random number keeps an index from taking another's census for its own.
      long revision =
          last.map(Commit::revision).filter(known -> known > 0).orElseGet(Documents::randomStart);
      var documents = new Documents(settings, folder.statistics().glance(revision));
      var stories = new StoryWriter(writer, documents, revision);
      stories.changed = !before.equals(Optional.of(settings));
      if (before.isPresent()) {
        stories.analyzeAgain(before.get());
      }
      return stories;
    } catch (LockObtainFailedException e) {
      directory.close();
      throw new LockObtainFailedException("another process is writing to " + folder.lucene(), e);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer, directory);
      folder.refuseIfDamaged(e);
      throw e;
    }
  }

  @Override
  public MandarinAnalyzer analyzer() {
    return documents.analyzer();
  }

  @Override
  public Map<Story, Origin> storiesOf(String checksum) throws IOException {
    try (DirectoryReader reader = openReader()) {
      return StoredStories.ofRecording(reader, checksum, documents.settings());
    }
  }

  @Override
  public void put(Story story, Origin origin) throws IOException {
    writer.updateDocument(new Term(Schema.ID, story.id()), documents.of(story, origin));
    count(1);
  }

  @Override
  public void remove(String id) throws IOException {
    writer.deleteDocuments(new Term(Schema.ID, id));
    count(1);
  }

  /** Notes that a story, as it is, reflects the corrections that have this stamp. */
  public void markCorrected(String id, long corrections) throws IOException {
    writer.updateNumericDocValue(new Term(Schema.ID, id), Schema.CORRECTIONS, corrections);
    changed = true;
  }

  /** Does all of a commit but the renaming that publishes it, so that little is left to fail. */
  public void prepareCommit() throws IOException {
    if (changed) {
      var commit = new Commit(documents.settings(), revision.get());
      writer.setLiveCommitData(commit.toUserData().entrySet());
      writer.prepareCommit();
      changed = false;
      prepared = true;
    }
  }

  /** Publishes the changes, if there are any. */
  public void commit() throws IOException {
    prepareCommit();
    if (prepared) {
      writer.commit();
      prepared = false;
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, writer.getDirectory(), documents);
  }

  /** The index with the changes so far. */
  DirectoryReader openReader() throws IOException {
    return DirectoryReader.open(writer);
  }

  void move(String id, int line) throws IOException {
    writer.updateNumericDocValue(new Term(Schema.ID, id), Schema.LINE, line);
    changed = true;
  }

  /** Adds stories that were analyzed under some settings. Earlier removals do not touch them. */
  void adopt(Staging stories, Settings analyzedUnder) throws IOException {
    count(stories.writer().getDocStats().numDocs);
    writer.addIndexes(stories.seal());
    analyzeAgain(analyzedUnder);
  }

  /** Puts a segment in place of those that were merged into it. */
  void replace(Set<String> segments, Staging merged) throws IOException {
    writer.deleteDocuments(new SegmentsQuery(segments));
    writer.addIndexes(merged.seal());
    changed = true;
  }

  /** Writes the stories of older formats again. */
  void migrate() throws IOException {
    putAgain(
        leaf -> {
          FixedBitSet lacking = Snapshot.select(leaf, new FieldExistsQuery(Lengths.SERIAL));
          lacking.flip(0, leaf.maxDoc());
          return new BitSetIterator(lacking, 0);
        });
  }

  private void count(int stories) {
    revision.addAndGet(stories);
    changed |= stories > 0;
  }

  /** Analyzes the stories that had other terms under earlier settings. */
  private void analyzeAgain(Settings before) throws IOException {
    Settings settings = documents.settings();
    if (!before.analyzesLike(settings)) {
      putAgain(StoredStories.ALL);
    } else if (!settings.wordsUnlike(before).isEmpty()) {
      try (MandarinAnalyzer old = before.analyzer()) {
        List<Query> touched =
            settings.wordsUnlike(before).stream().map(word -> Schema.touchedBy(word, old)).toList();
        putAgain(leaf -> matchingAny(touched, leaf));
      }
    }
  }

  private void putAgain(StoredStories.Choice choice) throws IOException {
    try (DirectoryReader reader = openReader()) {
      StoredStories.forEach(
          reader,
          choice,
          (leaf, document, id, origin) ->
              put(StoredStories.read(leaf, document, documents.settings()), origin));
    }
  }

  private static DocIdSetIterator matchingAny(List<Query> queries, LeafReader leaf)
      throws IOException {
    FixedBitSet matches = new FixedBitSet(leaf.maxDoc());
    for (Query query : queries) {
      matches.or(Snapshot.select(leaf, query));
    }
    return new BitSetIterator(matches, 0);
  }
}
