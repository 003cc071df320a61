package org.tingwen.indexer.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Looks up terms in a snapshot. It reuses Lucene's cursors, so it serves one thread at a time. */
public final class TermReader {
  private final List<LeafReaderContext> leaves;
  private final Map<String, List<Cursor>> cursorsByField = new HashMap<>();

  TermReader(List<LeafReaderContext> leaves) {
    this.leaves = leaves;
  }

  public Postings postings(String field, String term) throws IOException {
    BytesRef bytes = new BytesRef(term);
    List<Cursor> holding = new ArrayList<>();
    int capacity = 0;
    for (Cursor cursor : cursors(field)) {
      if (cursor.terms.seekExact(bytes)) {
        holding.add(cursor);
        capacity += cursor.terms.docFreq();
      }
    }
    Postings postings = new Postings();
    postings.reset(capacity);
    for (Cursor cursor : holding) {
      postings.append(cursor.postings(), cursor.leaf.docBase, cursor.leaf.reader().getLiveDocs());
    }
    if (field.equals(Schema.CHARACTER)) {
      postings.encodePlainCounts();
    }
    return postings;
  }

  /** The document frequency without reading postings; it counts stories lately removed too. */
  public int roughStoryCount(String field, String term) throws IOException {
    BytesRef bytes = new BytesRef(term);
    int count = 0;
    for (Cursor cursor : cursors(field)) {
      count += cursor.terms.seekExact(bytes) ? cursor.terms.docFreq() : 0;
    }
    return count;
  }

  private List<Cursor> cursors(String field) throws IOException {
    List<Cursor> cursors = cursorsByField.get(field);
    if (cursors == null) {
      cursors = new ArrayList<>();
      for (LeafReaderContext leaf : leaves) {
        Terms terms = leaf.reader().terms(field);
        if (terms != null) {
          cursors.add(new Cursor(leaf, terms.iterator()));
        }
      }
      cursorsByField.put(field, cursors);
    }
    return cursors;
  }

  /** A place in one segment's dictionary. */
  private static final class Cursor {
    private final LeafReaderContext leaf;
    private final TermsEnum terms;
    private @Nullable PostingsEnum reusable;

    Cursor(LeafReaderContext leaf, TermsEnum terms) {
      this.leaf = leaf;
      this.terms = terms;
    }

    PostingsEnum postings() throws IOException {
      reusable = terms.postings(reusable, PostingsEnum.FREQS);
      return reusable;
    }
  }
}
