package org.tingwen.indexer.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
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

  private final IndexWriter writer;
  private final Settings settings;
  private final MandarinAnalyzer analyzer;
  private volatile boolean changed;

  private StoryWriter(IndexWriter writer, Settings settings) {
    this.writer = writer;
    this.settings = settings;
    this.analyzer = new MandarinAnalyzer(settings.userWords());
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
   * Takes the folder's write lock. If the stories there were analyzed under other settings, they
   * are analyzed again.
   */
  public static StoryWriter open(IndexFolder folder, Settings settings) throws IOException {
    Optional<Settings> before = committedSettings(folder);
    IndexWriterConfig config =
        new IndexWriterConfig(null)
            .setCommitOnClose(false)
            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
            .setMergeScheduler(new SerialMergeScheduler())
            .setMergePolicy(new TieredMergePolicy().setSegmentsPerTier(SEGMENTS_PER_TIER));
    Directory directory = FSDirectory.open(folder.lucene());
    IndexWriter writer = null;
    try {
      writer = new IndexWriter(directory, config);
      StoryWriter stories = new StoryWriter(writer, settings);
      stories.changed = !before.equals(Optional.of(settings));
      if (before.isPresent() && !before.get().analyzesLike(settings)) {
        stories.analyzeAgain();
      }
      return stories;
    } catch (LockObtainFailedException e) {
      directory.close();
      throw new IOException("another 'tingwen index' is writing to " + folder.lucene(), e);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer, directory);
      throw e;
    }
  }

  public MandarinAnalyzer analyzer() {
    return analyzer;
  }

  /** Where each story came from, by its id. */
  public Map<String, Origin> origins() throws IOException {
    Map<String, Origin> origins = new HashMap<>();
    forEachStory((leaf, document, id, origin) -> origins.put(id, origin));
    return origins;
  }

  /** Adds a story, in place of any that has its id. */
  public void put(Story story, Origin origin) throws IOException {
    writer.updateDocument(
        new Term(Schema.ID, story.id()), Schema.document(story, origin, analyzer, settings));
    changed = true;
  }

  public void remove(String id) throws IOException {
    writer.deleteDocuments(new Term(Schema.ID, id));
    changed = true;
  }

  /** Publishes the changes, if there are any. The time taken grows with the whole index. */
  public void commit() throws IOException {
    if (changed) {
      Statistics.update(writer);
      writer.setLiveCommitData(settings.toCommitData().entrySet());
      writer.commit();
      changed = false;
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, writer.getDirectory(), analyzer);
  }

  private void analyzeAgain() throws IOException {
    forEachStory(
        (leaf, document, id, origin) -> {
          BytesRef stored = leaf.storedFields().document(document).getBinaryValue(Schema.STORY);
          put(StoryJson.read(stored, settings.archive()), origin);
        });
  }

  private void forEachStory(StoryVisitor visitor) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext context : reader.leaves()) {
        LeafReader leaf = context.reader();
        Bits live = leaf.getLiveDocs();
        BinaryDocValues ids = DocValues.getBinary(leaf, Schema.ID);
        SortedDocValues sources = DocValues.getSorted(leaf, Schema.SOURCE);
        NumericDocValues stamps = DocValues.getNumeric(leaf, Schema.STAMP);
        for (int document = 0; document < leaf.maxDoc(); document++) {
          if ((live == null || live.get(document))
              && ids.advanceExact(document)
              && sources.advanceExact(document)
              && stamps.advanceExact(document)) {
            String source = sources.lookupOrd(sources.ordValue()).utf8ToString();
            String id = ids.binaryValue().utf8ToString();
            visitor.visit(leaf, document, id, new Origin(source, stamps.longValue()));
          }
        }
      }
    }
  }

  private interface StoryVisitor {
    void visit(LeafReader leaf, int document, String id, Origin origin) throws IOException;
  }
}
