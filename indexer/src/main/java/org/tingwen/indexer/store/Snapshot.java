package org.tingwen.indexer.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.digest.DigestFormat;
import org.tingwen.indexer.statistics.Census;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.indexer.story.Story;

/**
 * One commit of an index, which later commits do not change. Stories are known by Lucene's document
 * numbers, which hold for this snapshot alone. Safe to share between threads.
 */
public final class Snapshot implements Closeable {
  /** With more drift than this, a census says little of the stories, and is not waited for. */
  private static final double USELESS_DRIFT = 1;

  private final IndexFolder folder;
  private final DirectoryReader reader;
  private final Commit commit;

  /** The revision of the stored census that was nearest when the snapshot was opened. */
  private final OptionalLong storedCensus;

  private final CommitFile commitFile;
  private @Nullable Statistics statistics;

  private Snapshot(IndexFolder folder, DirectoryReader reader) throws IOException {
    this.folder = folder;
    this.reader = reader;
    this.commit = Commit.read(folder, reader.getIndexCommit().getUserData());
    this.commitFile = new CommitFile(folder, segments());
    this.storedCensus = folder.statistics().nearestTo(commit.revision());
  }

  /** Opens the latest commit. */
  public static Snapshot open(IndexFolder folder) throws IOException {
    if (!Files.isDirectory(folder.lucene())) {
      throw folder.missing();
    }
    // The directory holds nothing that needs closing, and later snapshots go on using it.
    return open(folder, FSDirectory.open(folder.lucene()), DirectoryReader::open);
  }

  /** Opens the latest commit, sharing with this one the segments and statistics that both have. */
  public Snapshot reopen() throws IOException {
    Snapshot next = open(folder, reader.directory(), directory -> reopenedReader());
    synchronized (this) {
      if (statistics != null && next.storedCensus.equals(storedCensus) && next.isNear(statistics)) {
        next.statistics = statistics;
      }
    }
    return next;
  }

  private static Snapshot open(
      IndexFolder folder, Directory directory, IOFunction<Directory, DirectoryReader> opening)
      throws IOException {
    DirectoryReader reader = null;
    try {
      Commit.read(folder, Commit.segments(folder, directory).getUserData());
      reader = opening.apply(directory);
      return new Snapshot(folder, reader);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader);
      folder.refuseIfDamaged(e);
      throw e;
    }
  }

  private DirectoryReader reopenedReader() throws IOException {
    if (commitFile.isLatest()) {
      reader.incRef();
      return reader;
    }
    DirectoryReader changed;
    try {
      changed = DirectoryReader.openIfChanged(reader);
    } catch (IllegalStateException sameNamesForOtherSegments) {
      changed = null;
    }
    // Lucene takes an index that was deleted and made anew for unchanged, or for damaged.
    return changed != null ? changed : DirectoryReader.open(reader.directory());
  }

  /**
   * Whether the folder has another commit or census by now. One that is being rebuilt has none yet.
   * It takes microseconds when nothing has changed.
   */
  public boolean isStale() throws IOException {
    if (commitFile.isLatest()) {
      return !folder.statistics().nearestTo(commit.revision()).equals(storedCensus);
    }
    return Files.isDirectory(folder.lucene()) && DirectoryReader.indexExists(reader.directory());
  }

  public Commit commit() {
    return commit;
  }

  public DirectoryReader reader() {
    return reader;
  }

  public SegmentInfos segments() {
    return ((StandardDirectoryReader) reader).getSegmentInfos();
  }

  public Settings settings() {
    return commit.settings();
  }

  /** The last census. If none is stored that is of use, one is taken now, which is slow. */
  public synchronized Statistics statistics() throws IOException {
    if (statistics == null && commit.revision() == 0) {
      statistics = Census.ofTotals(reader);
    } else if (statistics == null) {
      Statistics stored = folder.statistics().read(commit.revision());
      statistics = isNear(stored) ? stored : Census.of(reader, commit.revision());
    }
    return statistics;
  }

  private boolean isNear(Statistics census) {
    return census.drift(commit.revision()) <= USELESS_DRIFT;
  }

  /** The number of stories. */
  public int size() {
    return reader.numDocs();
  }

  /** One more than the largest document number. */
  public int documentLimit() {
    return reader.maxDoc();
  }

  public boolean hasTitles() {
    return reader.leaves().stream()
        .anyMatch(leaf -> leaf.reader().getFieldInfos().fieldInfo(Schema.TITLE) != null);
  }

  public String id(int document) throws IOException {
    LeafReaderContext leaf = leafOf(document);
    BinaryDocValues ids = DocValues.getBinary(leaf.reader(), Schema.ID);
    if (!ids.advanceExact(document - leaf.docBase)) {
      throw folder.damaged(new IOException("document " + document + " has no id"));
    }
    return ids.binaryValue().utf8ToString();
  }

  public Story story(int document) throws IOException {
    return StoryJson.read(stored(document), settings().archive());
  }

  /**
   * The digest of a document's story. The analyzer is for an index of an older format, which has
   * none stored.
   *
   * @param wantedSounds as {@link DigestFormat#read} takes them
   */
  public Digest digest(
      int document, Story story, MandarinAnalyzer analyzer, IntPredicate wantedSounds)
      throws IOException {
    LeafReaderContext leaf = leafOf(document);
    BinaryDocValues digests = DocValues.getBinary(leaf.reader(), Schema.DIGEST);
    if (digests.advanceExact(document - leaf.docBase)) {
      return DigestFormat.read(digests.binaryValue(), story.text(), wantedSounds);
    }
    Analysis analysis = settings().analysis(story, analyzer);
    return Digest.of(story, analysis, settings().sounded(story, analysis, analyzer));
  }

  /** A story with audio, whose clip has no words or turns. It is read many times faster. */
  public Story untimedStory(Slot slot) throws IOException {
    double end = Objects.requireNonNull(slot.span()).end();
    return StoryJson.readUntimed(stored(slot.document()), end, settings().archive());
  }

  /** The file that a story came from, by its path under the archive. */
  public String source(int document) throws IOException {
    LeafReaderContext leaf = leafOf(document);
    SortedDocValues sources = DocValues.getSorted(leaf.reader(), Schema.SOURCE);
    if (!sources.advanceExact(document - leaf.docBase)) {
      throw folder.damaged(new IOException("document " + document + " has no source"));
    }
    return sources.lookupOrd(sources.ordValue()).utf8ToString();
  }

  /** The slots of the stories that a query matches, in no particular order. */
  public List<Slot> slots(Query query) throws IOException {
    List<Slot> slots = new ArrayList<>();
    var reading = new SlotReader(this);
    DocIdSetIterator selected = new BitSetIterator(select(query), 0);
    while (selected.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      slots.add(reading.read(selected.docID()));
    }
    return slots;
  }

  /** The document of the story that has this id. */
  public OptionalInt find(String id) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      PostingsEnum documents = leaf.reader().postings(new Term(Schema.ID, id), PostingsEnum.NONE);
      Bits live = leaf.reader().getLiveDocs();
      while (documents != null && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(documents.docID())) {
          return OptionalInt.of(leaf.docBase + documents.docID());
        }
      }
    }
    return OptionalInt.empty();
  }

  /** The stories of the recordings that have this checksum. */
  public List<Story> storiesOf(String checksum) throws IOException {
    return List.copyOf(StoredStories.ofRecording(reader, checksum, settings()).keySet());
  }

  private BytesRef stored(int document) throws IOException {
    return reader.storedFields().document(document).getBinaryValue(Schema.STORY);
  }

  /** The stories that a query over the {@link Schema} matches. */
  public FixedBitSet select(Query query) throws IOException {
    return select(reader, query);
  }

  public static FixedBitSet select(IndexReader reader, Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    FixedBitSet selected = new FixedBitSet(reader.maxDoc());
    for (LeafReaderContext leaf : reader.leaves()) {
      Scorer scorer = weight.scorer(leaf);
      DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      Bits live = leaf.reader().getLiveDocs();
      while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(matches.docID())) {
          selected.set(leaf.docBase + matches.docID());
        }
      }
    }
    return selected;
  }

  @Override
  public void close() throws IOException {
    reader.decRef();
  }

  LeafReaderContext leafOf(int document) {
    return reader.leaves().get(ReaderUtil.subIndex(document, reader.leaves()));
  }
}
