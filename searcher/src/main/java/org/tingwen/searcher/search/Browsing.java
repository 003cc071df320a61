package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;

/** The stations of a commit, which need no ranking. */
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
}
