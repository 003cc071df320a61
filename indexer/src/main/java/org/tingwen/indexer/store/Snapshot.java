package org.tingwen.indexer.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.story.Story;

/**
 * One commit of an index, which later commits do not change. Stories are known by Lucene's document
 * numbers, which hold for this snapshot alone. Safe to share between threads.
 */
public final class Snapshot implements Closeable {
  private final IndexFolder folder;
  private final DirectoryReader reader;
  private final byte[] commitId;
  private final Settings settings;
  private final Statistics statistics;

  private Snapshot(IndexFolder folder, DirectoryReader reader) throws IOException {
    this.folder = folder;
    this.reader = reader;
    this.commitId = ((StandardDirectoryReader) reader).getSegmentInfos().getId();
    this.settings = Settings.read(folder, reader.getIndexCommit().getUserData());
    this.statistics = Statistics.read(reader);
  }

  /** Opens the latest commit. */
  public static Snapshot open(IndexFolder folder) throws IOException {
    if (!Files.isDirectory(folder.lucene())) {
      throw folder.missing();
    }
    Directory directory = FSDirectory.open(folder.lucene());
    DirectoryReader reader = null;
    try {
      Settings.read(folder, latestCommit(folder, directory).getUserData());
      reader = DirectoryReader.open(directory);
      return new Snapshot(folder, reader);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader, directory);
      folder.refuseIfDamaged(e);
      throw e;
    }
  }

  static SegmentInfos latestCommit(IndexFolder folder, Directory directory) throws IOException {
    try {
      return SegmentInfos.readLatestCommit(directory);
    } catch (IndexNotFoundException e) {
      throw folder.missing();
    } catch (IndexFormatTooNewException e) {
      throw new IOException(folder.lucene() + " needs a newer Tingwen", e);
    } catch (CorruptIndexException | IndexFormatTooOldException e) {
      throw folder.damaged(e);
    }
  }

  /** Whether the folder has another commit by now. One that is being rebuilt has none yet. */
  public boolean isStale() throws IOException {
    Directory directory = reader.directory();
    return Files.isDirectory(folder.lucene())
        && DirectoryReader.indexExists(directory)
        && !Arrays.equals(commitId, latestCommit(folder, directory).getId());
  }

  public Settings settings() {
    return settings;
  }

  public Statistics statistics() {
    return statistics;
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

  public TermReader termReader() {
    return new TermReader(reader.leaves());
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
    return StoryJson.read(stored(document), settings.archive());
  }

  /** A story with audio, whose clip has no words or turns. It is read many times faster. */
  public Story untimedStory(Slot slot) throws IOException {
    double end = Objects.requireNonNull(slot.span()).end();
    return StoryJson.readUntimed(stored(slot.document()), end, settings.archive());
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
    Bits selected = select(query);
    for (LeafReaderContext leaf : reader.leaves()) {
      BinaryDocValues stored = DocValues.getBinary(leaf.reader(), Schema.SLOT);
      BinaryDocValues ids = DocValues.getBinary(leaf.reader(), Schema.ID);
      SortedDocValues sources = DocValues.getSorted(leaf.reader(), Schema.SOURCE);
      NumericDocValues lines = DocValues.getNumeric(leaf.reader(), Schema.LINE);
      String[] sourceNames = new String[sources.getValueCount()];
      for (int own = 0; own < leaf.reader().maxDoc(); own++) {
        int document = leaf.docBase + own;
        if (selected.get(document) && ids.advanceExact(own) && sources.advanceExact(own)) {
          int source = sources.ordValue();
          if (sourceNames[source] == null) {
            sourceNames[source] = sources.lookupOrd(source).utf8ToString();
          }
          // An older index has none until it is next brought up to date.
          BytesRef bytes =
              stored.advanceExact(own) ? stored.binaryValue() : Slot.encode(story(document));
          int line = lines.advanceExact(own) ? (int) lines.longValue() : 0;
          slots.add(
              Slot.decode(
                  bytes, document, ids.binaryValue().utf8ToString(), sourceNames[source], line));
        }
      }
    }
    return slots;
  }

  /** The document of the story that has this id. */
  public OptionalInt find(String id) throws IOException {
    Postings postings = termReader().postings(Schema.ID, id);
    return postings.size() == 0 ? OptionalInt.empty() : OptionalInt.of(postings.document(0));
  }

  /** The stories of the recordings that have this checksum. */
  public List<Story> storiesOf(String checksum) throws IOException {
    Postings postings = termReader().postings(Schema.CHECKSUM, checksum);
    List<Story> stories = new ArrayList<>();
    for (int i = 0; i < postings.size(); i++) {
      stories.add(story(postings.document(i)));
    }
    return stories;
  }

  /** Each document's date in days since 1970, or {@code missing} if it has none. */
  public int[] days(int missing) throws IOException {
    return numbers(Schema.DAY, missing);
  }

  /** Each document's time of day in seconds, or {@code missing} if it has none. */
  public int[] secondsOfDay(int missing) throws IOException {
    return numbers(Schema.SECOND, missing);
  }

  private BytesRef stored(int document) throws IOException {
    return reader.storedFields().document(document).getBinaryValue(Schema.STORY);
  }

  private int[] numbers(String field, int missing) throws IOException {
    int[] numbers = new int[reader.maxDoc()];
    Arrays.fill(numbers, missing);
    for (LeafReaderContext leaf : reader.leaves()) {
      NumericDocValues values = DocValues.getNumeric(leaf.reader(), field);
      while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        numbers[leaf.docBase + values.docID()] = (int) values.longValue();
      }
    }
    return numbers;
  }

  /** The stories that a query over the {@link Schema} matches. */
  public FixedBitSet select(Query query) throws IOException {
    return select(reader, query);
  }

  static FixedBitSet select(IndexReader reader, Query query) throws IOException {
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
    Directory directory = reader.directory();
    IOUtils.close(reader, directory);
  }

  LeafReaderContext leafOf(int document) {
    return reader.leaves().get(ReaderUtil.subIndex(document, reader.leaves()));
  }
}
