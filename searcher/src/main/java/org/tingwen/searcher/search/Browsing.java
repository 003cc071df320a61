package org.tingwen.searcher.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.searcher.corpus.Corpus;

/** Views of a commit by date and station, which need no ranking. */
final class Browsing {

  private static final int MAX_STATIONS = 1000;

  private Browsing() {}

  /** The index has only normalized names, so each is read from one story of its station. */
  static List<String> stations(Snapshot snapshot) throws IOException {
    FixedBitSet left = snapshot.select(Schema.fromAnyStation());
    List<String> names = new ArrayList<>();
    while (names.size() < MAX_STATIONS && !left.scanIsEmpty()) {
      String name = Objects.requireNonNull(snapshot.story(left.nextSetBit(0)).station());
      names.add(name);
      left.andNot(snapshot.select(Schema.fromStation(name)));
    }
    return names.stream().sorted().toList();
  }

  static Tally tally(FixedBitSet stories, Corpus corpus) throws IOException {
    int[] days = corpus.days();
    SortedMap<LocalDate, Integer> byDay = new TreeMap<>();
    DocIdSetIterator each = new BitSetIterator(stories, 0);
    while (each.nextDoc() != NO_MORE_DOCS) {
      if (days[each.docID()] != Corpus.UNDATED) {
        byDay.merge(LocalDate.ofEpochDay(days[each.docID()]), 1, Integer::sum);
      }
    }
    return new Tally(stories.cardinality(), byDay);
  }
}
