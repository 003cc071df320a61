package org.tingwen.searcher.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.searcher.corpus.Corpus;

/** Keeps the stories that have the highest keys. Of equal keys, the lowest ids win. */
final class TopStories {
  private final int capacity;
  private final IdOrder ids;
  private final PriorityQueue<Entry> worstFirst = new PriorityQueue<>();
  private long lowestKey = Long.MIN_VALUE;

  /** A story, whose id is read only if it ties. The worse comes first. */
  private final class Entry implements Comparable<Entry> {
    final int document;
    final long key;
    private @Nullable BytesRef id;

    Entry(int document, long key) {
      this.document = document;
      this.key = key;
    }

    @Override
    public int compareTo(Entry other) {
      return key != other.key ? Long.compare(key, other.key) : other.id().compareTo(id());
    }

    BytesRef id() {
      if (id == null) {
        id = BytesRef.deepCopyOf(ids.keyOf(document));
      }
      return id;
    }
  }

  TopStories(int capacity, Corpus corpus) {
    this.capacity = capacity;
    this.ids = new IdOrder(corpus);
  }

  void offer(int document, long key) {
    if (key < lowestKey) {
      return;
    }
    Entry entry = new Entry(document, key);
    if (isFull()) {
      if (entry.compareTo(worstFirst.element()) < 0) {
        return;
      }
      worstFirst.remove();
    }
    worstFirst.add(entry);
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
