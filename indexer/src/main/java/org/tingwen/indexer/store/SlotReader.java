package org.tingwen.indexer.store;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads stories' slots, fastest in the order of their documents. Serves one thread. */
public final class SlotReader {
  private final Snapshot snapshot;
  private @Nullable Cursor cursor;

  public SlotReader(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  public Slot read(int document) throws IOException {
    if (cursor == null || document <= cursor.last || document >= cursor.limit) {
      cursor = new Cursor(snapshot.leafOf(document));
    }
    return cursor.read(document);
  }

  /** A place in one segment's doc values, which only go forwards. */
  private final class Cursor {
    private final int base;
    private final int limit;
    private final BinaryDocValues slots;
    private final BinaryDocValues ids;
    private final NumericDocValues lines;
    private final StoredStories.Names sources;
    private int last;

    Cursor(LeafReaderContext leaf) throws IOException {
      base = leaf.docBase;
      limit = base + leaf.reader().maxDoc();
      slots = DocValues.getBinary(leaf.reader(), Schema.SLOT);
      ids = DocValues.getBinary(leaf.reader(), Schema.ID);
      lines = DocValues.getNumeric(leaf.reader(), Schema.LINE);
      sources = new StoredStories.Names(leaf.reader(), Schema.SOURCE, "");
    }

    Slot read(int document) throws IOException {
      last = document;
      int own = document - base;
      // An older index has none until it is next brought up to date.
      BytesRef bytes =
          slots.advanceExact(own) ? slots.binaryValue() : Slot.encode(snapshot.story(document));
      return Slot.decode(
          bytes,
          document,
          ids.advanceExact(own) ? ids.binaryValue().utf8ToString() : "",
          sources.of(own),
          lines.advanceExact(own) ? (int) lines.longValue() : 0);
    }
  }
}
