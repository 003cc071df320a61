package org.tingwen.indexer.statistics;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** A buffer for the stories that hold one term, in the order of their document numbers. */
public final class Postings {
  private int[] documents = new int[0];
  private int[] frequencies = new int[0];
  private int size;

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

  /**
   * Takes these postings in place of its own.
   *
   * @param docFreq how many there are at most
   * @param wanted the documents to take; null for all
   */
  public void read(PostingsEnum postings, int docFreq, @Nullable Bits wanted) throws IOException {
    documents = ArrayUtil.growNoCopy(documents, docFreq);
    frequencies = ArrayUtil.growNoCopy(frequencies, docFreq);
    int next = 0;
    for (int document = postings.nextDoc();
        document != DocIdSetIterator.NO_MORE_DOCS;
        document = postings.nextDoc()) {
      if (wanted == null || wanted.get(document)) {
        documents[next] = document;
        frequencies[next++] = postings.freq();
      }
    }
    size = next;
  }

  /** For a field with positions, whose frequencies Lucene counts itself. */
  public void encodePlainCounts() {
    for (int i = 0; i < size; i++) {
      frequencies[i] = Counts.encode(frequencies[i]);
    }
  }
}
