package org.tingwen.indexer.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.SleepingLockWrapper;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.story.Story;

/**
 * Adds, replaces and removes stories. Searches see the changes once they are committed; closing
 * drops those that are not. Threads may {@link #put} at once, but not during a commit.
 */
public final class StoryWriter implements Closeable {
  private static final double BUFFER_MEGABYTES = 64;

  /** Each term of a query is looked up in every segment, so they are kept few. */
  private static final int SEGMENTS_PER_TIER = 3;

  private static final Duration LONGEST_COMMIT = Duration.ofMinutes(10);
  private static final long LOCK_POLL_MILLIS = 50;

  private final IndexWriter writer;
  private final Settings settings;
  private final MandarinAnalyzer analyzer;
  private volatile boolean changed;
  private boolean prepared;

  private StoryWriter(IndexWriter writer, Settings settings) {
    this.writer = writer;
    this.settings = settings;
    this.analyzer = settings.analyzer();
  }

  /** The settings of the last commit, if there is one. */
  public static Optional<Settings> committedSettings(IndexFolder folder) throws IOException {
    try (Directory directory = FSDirectory.open(folder.lucene())) {
      return DirectoryReader.indexExists(directory)
          ? Optional.of(
              Settings.read(folder, Snapshot.latestCommit(folder, directory).getUserData()))
          : Optional.empty();
    }
  }

  /**
   * Takes the folder's write lock, waiting for a correction that is under way. If the stories there
   * were analyzed under other settings or for an older format, they are analyzed again.
   */
  public static StoryWriter open(IndexFolder folder, Settings settings) throws IOException {
    StoryWriter stories = open(folder, LONGEST_COMMIT, before -> settings);
    try {
      stories.forEachStory(StoryWriter::withoutLattice, stories::putAgain);
      return stories;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(stories);
      folder.refuseIfDamaged(e);
      throw e;
    }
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
    committedSettings(folder); // refuses a newer format before Lucene can tidy it
    IndexWriterConfig config =
        new IndexWriterConfig(null)
            .setCommitOnClose(false)
            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
            .setMergeScheduler(new SerialMergeScheduler())
            .setMergePolicy(new TieredMergePolicy().setSegmentsPerTier(SEGMENTS_PER_TIER));
    Directory directory =
        new SleepingLockWrapper(
            FSDirectory.open(folder.lucene()), patience.toMillis(), LOCK_POLL_MILLIS);
    IndexWriter writer = null;
    try {
      writer = new IndexWriter(directory, config);
      Optional<Settings> before = committedSettings(folder);
      Settings settings = choice.apply(before).withAddedWords(folder.addedWords().read());
      StoryWriter stories = new StoryWriter(writer, settings);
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

  public MandarinAnalyzer analyzer() {
    return analyzer;
  }

  /** Where each story came from, by its id. */
  public Map<String, Origin> origins() throws IOException {
    Map<String, Origin> origins = new HashMap<>();
    forEachStory(StoryWriter::all, (leaf, document, id, origin) -> origins.put(id, origin));
    return origins;
  }

  /** The stories of the recordings that have this checksum, each with where it came from. */
  public Map<Story, Origin> storiesOf(String checksum) throws IOException {
    Map<Story, Origin> stories = new HashMap<>();
    forEachStory(
        leaf -> leaf.postings(new Term(Schema.CHECKSUM, checksum)),
        (leaf, document, id, origin) -> stories.put(read(leaf, document), origin));
    return stories;
  }

  /** Adds a story, in place of any that has its id. */
  public void put(Story story, Origin origin) throws IOException {
    writer.updateDocument(
        new Term(Schema.ID, story.id()), Schema.document(story, origin, analyzer, settings));
    changed = true;
  }

  /** Notes that a story, as it is, reflects the corrections that have this stamp. */
  public void markCorrected(String id, long corrections) throws IOException {
    writer.updateNumericDocValue(new Term(Schema.ID, id), Schema.CORRECTIONS, corrections);
    changed = true;
  }

  /** Notes that a story without audio, as it is, now stands on another line of its file. */
  public void move(String id, int line) throws IOException {
    writer.updateDocValues(new Term(Schema.ID, id), new NumericDocValuesField(Schema.LINE, line));
    changed = true;
  }

  public void remove(String id) throws IOException {
    writer.deleteDocuments(new Term(Schema.ID, id));
    changed = true;
  }

  /**
   * Does all of a commit but the renaming that publishes it, so that little is left to fail. The
   * time taken grows with the whole index.
   */
  public void prepareCommit() throws IOException {
    if (changed) {
      Statistics.update(writer);
      writer.setLiveCommitData(settings.toCommitData().entrySet());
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
    IOUtils.close(writer, writer.getDirectory(), analyzer);
  }

  /** Analyzes the stories that had other terms under earlier settings. */
  private void analyzeAgain(Settings before) throws IOException {
    if (!before.analyzesLike(settings)) {
      forEachStory(StoryWriter::all, this::putAgain);
    } else if (!settings.wordsUnlike(before).isEmpty()) {
      try (MandarinAnalyzer old = before.analyzer()) {
        List<Query> touched =
            settings.wordsUnlike(before).stream().map(word -> Schema.touchedBy(word, old)).toList();
        forEachStory(leaf -> matchingAny(touched, leaf), this::putAgain);
      }
    }
  }

  private void putAgain(LeafReader leaf, int document, String id, Origin origin)
      throws IOException {
    put(read(leaf, document), origin);
  }

  private static DocIdSetIterator withoutLattice(LeafReader leaf) throws IOException {
    FixedBitSet lacking = Snapshot.select(leaf, new FieldExistsQuery(Schema.LATTICE));
    lacking.flip(0, leaf.maxDoc());
    return new BitSetIterator(lacking, 0);
  }

  private static DocIdSetIterator matchingAny(List<Query> queries, LeafReader leaf)
      throws IOException {
    FixedBitSet matches = new FixedBitSet(leaf.maxDoc());
    for (Query query : queries) {
      matches.or(Snapshot.select(leaf, query));
    }
    return new BitSetIterator(matches, 0);
  }

  private Story read(LeafReader leaf, int document) throws IOException {
    BytesRef stored = leaf.storedFields().document(document).getBinaryValue(Schema.STORY);
    return StoryJson.read(stored, settings.archive());
  }

  private static DocIdSetIterator all(LeafReader leaf) {
    return DocIdSetIterator.all(leaf.maxDoc());
  }

  private void forEachStory(
      IOFunction<LeafReader, DocIdSetIterator> selection, StoryVisitor visitor) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext context : reader.leaves()) {
        LeafReader leaf = context.reader();
        Bits live = leaf.getLiveDocs();
        BinaryDocValues ids = DocValues.getBinary(leaf, Schema.ID);
        SortedDocValues sources = DocValues.getSorted(leaf, Schema.SOURCE);
        NumericDocValues stamps = DocValues.getNumeric(leaf, Schema.STAMP);
        SortedDocValues models = DocValues.getSorted(leaf, Schema.MODEL);
        SortedDocValues checksums = DocValues.getSorted(leaf, Schema.RECORDING);
        NumericDocValues corrections = DocValues.getNumeric(leaf, Schema.CORRECTIONS);
        NumericDocValues lines = DocValues.getNumeric(leaf, Schema.LINE);
        DocIdSetIterator selected = selection.apply(leaf);
        while (selected != null && selected.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          int document = selected.docID();
          if ((live == null || live.get(document))
              && ids.advanceExact(document)
              && sources.advanceExact(document)
              && stamps.advanceExact(document)) {
            Origin origin =
                new Origin(
                    sources.lookupOrd(sources.ordValue()).utf8ToString(),
                    stamps.longValue(),
                    valueOf(models, document, Origin.UNRECORDED),
                    valueOf(checksums, document, ""),
                    corrections.advanceExact(document) ? corrections.longValue() : 0,
                    lines.advanceExact(document) ? (int) lines.longValue() : 0);
            visitor.visit(leaf, document, ids.binaryValue().utf8ToString(), origin);
          }
        }
      }
    }
  }

  private static String valueOf(SortedDocValues values, int document, String missing)
      throws IOException {
    return values.advanceExact(document)
        ? values.lookupOrd(values.ordValue()).utf8ToString()
        : missing;
  }

  private interface StoryVisitor {
    void visit(LeafReader leaf, int document, String id, Origin origin) throws IOException;
  }
}
