package org.tingwen.indexer.store;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Story;

/** Reads stories back from their documents, with where they came from. */
public final class StoredStories {
  /** Takes the stories one by one. */
  public interface Visitor {
    void visit(LeafReader leaf, int document, String id, Origin origin) throws IOException;
  }

  /** Chooses documents of a segment; null stands for none. */
  public interface Choice {
    @Nullable DocIdSetIterator in(LeafReader leaf) throws IOException;
  }

  public static final Choice ALL = leaf -> DocIdSetIterator.all(leaf.maxDoc());

  private StoredStories() {}

  public static Story read(LeafReader leaf, int document, Settings settings) throws IOException {
    BytesRef stored = leaf.storedFields().document(document).getBinaryValue(Schema.STORY);
    return StoryJson.read(stored, settings.archive());
  }

  /** The stories of the recordings that have this checksum, each with where it came from. */
  public static Map<Story, Origin> ofRecording(
      IndexReader reader, String checksum, Settings settings) throws IOException {
    Map<Story, Origin> stories = new LinkedHashMap<>();
    forEach(
        reader,
        leaf -> leaf.postings(new Term(Schema.CHECKSUM, checksum)),
        (leaf, document, id, origin) -> stories.put(read(leaf, document, settings), origin));
    return stories;
  }

  /** Visits those of the chosen stories that are not removed. */
  public static void forEach(IndexReader reader, Choice choice, Visitor visitor)
      throws IOException {
    for (LeafReaderContext context : reader.leaves()) {
      DocIdSetIterator chosen = choice.in(context.reader());
      if (chosen != null) {
        forEach(context.reader(), chosen, visitor);
      }
    }
  }

  private static void forEach(LeafReader leaf, DocIdSetIterator chosen, Visitor visitor)
      throws IOException {
    Bits live = leaf.getLiveDocs();
    BinaryDocValues ids = DocValues.getBinary(leaf, Schema.ID);
    var sources = new Names(leaf, Schema.SOURCE, "");
    var models = new Names(leaf, Schema.MODEL, Origin.UNRECORDED);
    var checksums = new Names(leaf, Schema.RECORDING, "");
    NumericDocValues stamps = DocValues.getNumeric(leaf, Schema.STAMP);
    NumericDocValues corrections = DocValues.getNumeric(leaf, Schema.CORRECTIONS);
    NumericDocValues lines = DocValues.getNumeric(leaf, Schema.LINE);
    while (chosen.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      int document = chosen.docID();
      if ((live == null || live.get(document))
          && ids.advanceExact(document)
          && stamps.advanceExact(document)) {
        Origin origin =
            new Origin(
                sources.of(document),
                stamps.longValue(),
                models.of(document),
                checksums.of(document),
                corrections.advanceExact(document) ? corrections.longValue() : 0,
                lines.advanceExact(document) ? (int) lines.longValue() : 0);
        visitor.visit(leaf, document, ids.binaryValue().utf8ToString(), origin);
      }
    }
  }

  /** A field of strings, which neighbouring stories mostly share. */
  public static final class Names {
    private final SortedDocValues values;
    private final String missing;
    private int lastOrd = -1;
    private String last = "";

    public Names(LeafReader leaf, String field, String missing) throws IOException {
      this.values = DocValues.getSorted(leaf, field);
      this.missing = missing;
    }

    /** The documents must come in order. */
    public String of(int document) throws IOException {
      if (!values.advanceExact(document)) {
        return missing;
      }
      if (values.ordValue() != lastOrd) {
        lastOrd = values.ordValue();
        last = values.lookupOrd(lastOrd).utf8ToString();
      }
      return last;
    }
  }
}
