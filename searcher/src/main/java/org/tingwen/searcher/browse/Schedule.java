package org.tingwen.searcher.browse;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.tingwen.indexer.store.Slot;
import org.tingwen.indexer.store.SlotReader;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;

/** What browsing needs of one segment's slots, in columns. */
final class Schedule {
  private final NameColumn stations;
  private final NameColumn billings;

  /** The seconds of each story in its recording; NaN without audio. */
  private final double[] starts;

  private final double[] ends;

  Schedule(Corpus corpus, Leaf leaf) throws IOException {
    stations = new NameColumn(leaf.size());
    billings = new NameColumn(leaf.size());
    starts = new double[leaf.size()];
    ends = new double[leaf.size()];
    Map<String, Integer> knownStations = new HashMap<>();
    Map<String, Integer> knownBillings = new HashMap<>();
    var slots = new SlotReader(corpus.snapshot());
    for (int document = 0; document < leaf.size(); document++) {
      Slot slot = slots.read(leaf.base() + document);
      stations.set(document, slot.station(), knownStations);
      billings.set(document, slot.billing(), knownBillings);
      starts[document] = slot.span() == null ? Double.NaN : slot.span().start();
      ends[document] = slot.span() == null ? Double.NaN : slot.span().end();
    }
  }

  NameColumn stations() {
    return stations;
  }

  NameColumn billings() {
    return billings;
  }

  boolean hasAudio(int document) {
    return !Double.isNaN(starts[document]);
  }

  double start(int document) {
    return starts[document];
  }

  double end(int document) {
    return ends[document];
  }
}
