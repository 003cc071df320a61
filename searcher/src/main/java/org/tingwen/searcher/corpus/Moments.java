package org.tingwen.searcher.corpus;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;
import org.tingwen.indexer.store.Schema;

/** When one segment's stories were broadcast. */
public final class Moments {
  /** The day of a story that has no date. */
  public static final int UNDATED = Integer.MIN_VALUE;

  /** Takes a story by its document in its segment. */
  public interface Visitor {
    void visit(Leaf leaf, Moments moments, int document) throws IOException;
  }

  private static final int NO_TIME = -1;

  private final int[] days;
  private final int[] seconds;

  Moments(Leaf leaf) throws IOException {
    days = numbers(leaf, Schema.DAY, UNDATED);
    seconds = numbers(leaf, Schema.SECOND, NO_TIME);
  }

  /** Visits some stories of a commit, in the order of their documents. */
  public static void forEach(Corpus corpus, FixedBitSet stories, Visitor visitor)
      throws IOException {
    DocIdSetIterator each = new BitSetIterator(stories, 0);
    each.nextDoc();
    for (Leaf leaf : corpus.leaves()) {
      Moments moments = corpus.moments(leaf);
      for (int end = leaf.base() + leaf.size(); each.docID() < end; each.nextDoc()) {
        visitor.visit(leaf, moments, each.docID() - leaf.base());
      }
    }
  }

  /** The lowest {@link #key} among the first so many of some stories, at least one. */
  public static long lowestKey(Corpus corpus, FixedBitSet stories, boolean newestFirst, int count)
      throws IOException {
    LongHeap lowestFirst = new LongHeap(count);
    forEach(
        corpus,
        stories,
        (leaf, moments, document) -> {
          long key = moments.key(document, newestFirst);
          if (lowestFirst.size() < count || key > lowestFirst.top()) {
            lowestFirst.insertWithOverflow(key);
          }
        });
    return lowestFirst.size() == 0 ? Long.MIN_VALUE : lowestFirst.top();
  }

  /** In days since 1970. */
  public int day(int document) {
    return days[document];
  }

  /**
   * The higher, the sooner a story is listed. One without a time is the earliest of its day, and
   * undated ones come last either way.
   */
  public long key(int document, boolean newestFirst) {
    if (days[document] == UNDATED) {
      return Long.MIN_VALUE + 1;
    }
    long moment = ((long) days[document] << Integer.SIZE) + seconds[document];
    return newestFirst ? moment : -moment;
  }

  private static int[] numbers(Leaf leaf, String field, int missing) throws IOException {
    int[] numbers = new int[leaf.size()];
    Arrays.fill(numbers, missing);
    NumericDocValues values = DocValues.getNumeric(leaf.reader(), field);
    while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      numbers[values.docID()] = (int) values.longValue();
    }
    return numbers;
  }
}
