package org.tingwen.indexer.store;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The stories that hold one term, in the order of their document numbers. Removed stories are left
 * out, so {@link #size} is the exact document frequency, which Lucene's own is not.
 */
public final class Postings {
  private int[] documents = new int[0];
  private int[] frequencies = new int[0];
  private int size;

  Postings() {}

  public int size() {
    return size;
  }

  public int document(int i) {
    return documents[i];
  }

  /** The count in the i-th story, as {@link Counts} encodes it. */
  public int frequency(int i) {
    return frequencies[i];
  }

  /** The frequency in a story, which is 0 if it lacks the term. */
  public int frequencyIn(int document) {
    int i = Arrays.binarySearch(documents, 0, size, document);
    return i < 0 ? 0 : frequencies[i];
  }

  /** Empties this and makes room. */
  void reset(int capacity) {
    size = 0;
    if (capacity > documents.length) {
      documents = new int[capacity];
      frequencies = new int[capacity];
    }
  }

  /** For a field with positions, whose frequencies Lucene counts itself. */
  void encodePlainCounts() {
    for (int i = 0; i < size; i++) {
      frequencies[i] = Counts.encode(frequencies[i]);
    }
  }

  void append(PostingsEnum postings, int documentBase, @Nullable Bits live) throws IOException {
    int next = size;
    for (int document = postings.nextDoc();
        document != DocIdSetIterator.NO_MORE_DOCS;
        document = postings.nextDoc()) {
      if (live == null || live.get(document)) {
        documents[next] = documentBase + document;
        frequencies[next++] = postings.freq();
      }
    }
    size = next;
  }
}
