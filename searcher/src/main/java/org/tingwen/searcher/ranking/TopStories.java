package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.lucene.util.BytesRef;
import org.tingwen.searcher.corpus.Corpus;

/** Keeps the stories that have the highest keys. Of equal keys, the lowest ids win. */
final class TopStories {
  private record Entry(int document, long key, BytesRef id) implements Comparable<Entry> {
    /** The worse comes first. */
    @Override
    public int compareTo(Entry other) {
      return key != other.key ? Long.compare(key, other.key) : other.id.compareTo(id);
    }
  }

  private final int capacity;
  private final IdOrder ids;
  private final PriorityQueue<Entry> worstFirst = new PriorityQueue<>();
  private long lowestKey = Long.MIN_VALUE;

  TopStories(int capacity, Corpus corpus) {
    this.capacity = capacity;
    this.ids = new IdOrder(corpus);
  }

  void offer(int document, long key) throws IOException {
    if (key < lowestKey) {
      return;
    }
    BytesRef id = ids.keyOf(document);
    if (isFull()) {
      if (key == lowestKey && id.compareTo(worstFirst.element().id) > 0) {
        return;
      }
      worstFirst.remove();
    }
    worstFirst.add(new Entry(document, key, BytesRef.deepCopyOf(id)));
    if (isFull()) {
      lowestKey = worstFirst.element().key;
    }
  }

  boolean isFull() {
    return worstFirst.size() == capacity;
  }

  /** The key below which a story has no chance. */
  long lowestKey() {
    return lowestKey;
  }

  /** The documents, best first. */
  int[] documents() {
    Entry[] sorted = worstFirst.toArray(Entry[]::new);
    Arrays.sort(sorted, Comparator.reverseOrder());
    int[] documents = new int[sorted.length];
    Arrays.setAll(documents, rank -> sorted[rank].document);
    return documents;
  }
}
