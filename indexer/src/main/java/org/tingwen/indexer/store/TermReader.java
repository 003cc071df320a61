package org.tingwen.indexer.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.statistics.Postings;

/** Looks up terms in a snapshot. It reuses Lucene's cursors, so it serves one thread at a time. */
public final class TermReader {
  private final List<LeafReaderContext> leaves;
  private final Map<String, Cursor[]> cursorsByField = new HashMap<>();
  private final Postings buffer = new Postings();

  public TermReader(Snapshot snapshot) {
    this.leaves = snapshot.reader().leaves();
  }

  /**
   * A term's postings in the segment that has this place, with those of removed stories. They hold
   * until the next are read. Null if there are none.
   */
  public @Nullable Postings postings(int leaf, String field, BytesRef term) throws IOException {
    Cursor cursor = cursor(leaf, field);
    if (!cursor.terms.seekExact(term)) {
      return null;
    }
    cursor.reusable = cursor.terms.postings(cursor.reusable, PostingsEnum.FREQS);
    buffer.read(cursor.reusable, cursor.terms.docFreq(), null);
    if (field.equals(Schema.CHARACTER)) {
      buffer.encodePlainCounts();
    }
    return buffer;
  }

  /** The document frequency without reading postings; it counts stories lately removed too. */
  public int roughStoryCount(String field, String term) throws IOException {
    BytesRef bytes = new BytesRef(term);
    int count = 0;
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      TermsEnum terms = cursor(leaf, field).terms;
      count += terms.seekExact(bytes) ? terms.docFreq() : 0;
    }
    return count;
  }

  private Cursor cursor(int leaf, String field) throws IOException {
    Cursor[] cursors = cursorsByField.computeIfAbsent(field, unused -> new Cursor[leaves.size()]);
    if (cursors[leaf] == null) {
      cursors[leaf] = new Cursor(Terms.getTerms(leaves.get(leaf).reader(), field).iterator());
    }
    return cursors[leaf];
  }

  /** A place in one segment's dictionary. */
  private static final class Cursor {
    private final TermsEnum terms;
    private @Nullable PostingsEnum reusable;

    Cursor(TermsEnum terms) {
      this.terms = terms;
    }
  }
}
