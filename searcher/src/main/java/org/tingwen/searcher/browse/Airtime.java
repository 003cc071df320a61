package org.tingwen.searcher.browse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRefBuilder;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.StoredStories;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.Moments;

/** The seconds of sound on each day. What two stories share is counted once. */
final class Airtime {
  private record Airing(int day, double start, double end) {}

  private Airtime() {}

  /** The schedules are by the segments' places. */
  static SortedMap<LocalDate, Double> of(
      FixedBitSet stories, Corpus corpus, List<Schedule> schedules) throws IOException {
    Map<Integer, Double> byDay = new HashMap<>();
    for (IntsRefBuilder recording : byRecording(stories, corpus, schedules)) {
      List<Airing> airings = new ArrayList<>();
      for (int i = 0; i < recording.length(); i++) {
        Leaf leaf = corpus.leafOf(recording.intAt(i));
        Schedule schedule = schedules.get(leaf.ord());
        int document = recording.intAt(i) - leaf.base();
        int day = corpus.moments(leaf).day(document);
        airings.add(new Airing(day, schedule.start(document), schedule.end(document)));
      }
      airings.sort(Comparator.comparingDouble(Airing::start));
      double reached = 0;
      for (Airing airing : airings) {
        byDay.merge(
            airing.day, Math.max(0, airing.end - Math.max(airing.start, reached)), Double::sum);
        reached = Math.max(reached, airing.end);
      }
    }
    SortedMap<LocalDate, Double> seconds = new TreeMap<>();
    byDay.forEach((day, sum) -> seconds.put(LocalDate.ofEpochDay(day), sum));
    return seconds;
  }

  /** The documents of each recording's dated stories. */
  private static Collection<IntsRefBuilder> byRecording(
      FixedBitSet stories, Corpus corpus, List<Schedule> schedules) throws IOException {
    Map<String, IntsRefBuilder> recordings = new HashMap<>();
    for (Leaf leaf : corpus.leaves()) {
      Moments moments = corpus.moments(leaf);
      var sources = new StoredStories.Names(leaf.reader(), Schema.SOURCE, "");
      for (int document = 0; document < leaf.size(); document++) {
        if (stories.get(leaf.base() + document)
            && schedules.get(leaf.ord()).hasAudio(document)
            && moments.day(document) != Moments.UNDATED) {
          recordings
              .computeIfAbsent(sources.of(document), unused -> new IntsRefBuilder())
              .append(leaf.base() + document);
        }
      }
    }
    return recordings.values();
  }
}
