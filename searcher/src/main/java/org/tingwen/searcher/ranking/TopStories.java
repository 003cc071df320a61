package org.tingwen.searcher.ranking;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.tingwen.indexer.store.Statistics;

/** Keeps the stories that have the highest keys. Of equal keys, the lowest ids win. */
final class TopStories {
  private record Entry(int document, long order) {}

  private final int capacity;
  private final Statistics statistics;
  private final PriorityQueue<Entry> worstFirst =
      new PriorityQueue<>(Comparator.comparingLong(Entry::order));
  private long floor = Long.MIN_VALUE;

  TopStories(int capacity, Statistics statistics) {
    this.capacity = capacity;
    this.statistics = statistics;
  }

  void offer(int document, int key) {
    if (key < lowestKey()) {
      return;
    }
    long order = ((long) key << Integer.SIZE) | (Integer.MAX_VALUE - statistics.idRank(document));
    if (order > floor) {
      worstFirst.add(new Entry(document, order));
      if (worstFirst.size() > capacity) {
        worstFirst.remove();
      }
      if (isFull()) {
        floor = worstFirst.element().order();
      }
    }
  }

  boolean isFull() {
    return worstFirst.size() == capacity;
  }

  /** The key below which a story has no chance. */
  int lowestKey() {
    return (int) (floor >> Integer.SIZE);
  }

  /** The documents, best first. */
  int[] documents() {
    return worstFirst.stream()
        .sorted(Comparator.comparingLong(Entry::order).reversed())
        .mapToInt(Entry::document)
        .toArray();
  }
}
