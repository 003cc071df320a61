package org.tingwen.searcher.browse;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.Slot;
import org.tingwen.indexer.store.SlotReader;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.Moments;

/** Counts stories by their station, or by their billing, and finds how each name is spelled. */
final class NameCounts {
  private static final int MOST_NAMES = 1000;

  /** The first story, in broadcast order, that has a name. */
  private static final class Name {
    int first;
    long firstKey = Long.MIN_VALUE;
    int firstSpelling;
  }

  private final Corpus corpus;
  private final List<NameColumn> columns;
  private final Function<Slot, @Nullable String> nameOf;
  private final Map<Long, Name> names = new HashMap<>();

  /**
   * Takes the names that at least so many of all the stories have.
   *
   * @param columns by the segments' places
   */
  NameCounts(
      Corpus corpus,
      FixedBitSet all,
      List<NameColumn> columns,
      Function<Slot, @Nullable String> nameOf,
      int least)
      throws IOException {
    this.corpus = corpus;
    this.columns = columns;
    this.nameOf = nameOf;
    // Titles that only one story has may be millions, so they get no object.
    LongStream.Builder keys = LongStream.builder();
    Moments.forEach(
        corpus, all, (leaf, moments, document) -> keys.add(columns.get(leaf.ord()).key(document)));
    long[] sorted = keys.build().filter(key -> key != NameColumn.NONE).sorted().toArray();
    for (int i = 0; i + least <= sorted.length; i++) {
      if ((i == 0 || sorted[i - 1] != sorted[i]) && sorted[i + least - 1] == sorted[i]) {
        names.put(sorted[i], new Name());
      }
    }
    Moments.forEach(corpus, all, this::noteIfFirst);
  }

  private void noteIfFirst(Leaf leaf, Moments moments, int document) {
    NameColumn column = columns.get(leaf.ord());
    Name name = names.get(column.key(document));
    long key = moments.key(document, false);
    if (name != null
        && (key > name.firstKey
            || (key == name.firstKey && column.spelling(document) < name.firstSpelling))) {
      name.first = leaf.base() + document;
      name.firstKey = key;
      name.firstSpelling = column.spelling(document);
    }
  }

  /** As the first story that has the name spells it; null if too few have it. */
  @Nullable String spelling(long key) throws IOException {
    Name name = names.get(key);
    return name == null ? null : nameOf.apply(new SlotReader(corpus.snapshot()).read(name.first));
  }

  /** How many of some stories have each name, the largest first. */
  Map<String, Integer> among(FixedBitSet stories) throws IOException {
    Map<Long, Integer> counts = new HashMap<>();
    Moments.forEach(
        corpus,
        stories,
        (leaf, moments, document) -> {
          long key = columns.get(leaf.ord()).key(document);
          if (names.containsKey(key)) {
            counts.merge(key, 1, Integer::sum);
          }
        });
    Comparator<Map.Entry<Long, Integer>> mostFirst =
        Map.Entry.<Long, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey);
    Map<String, Integer> spelled = new TreeMap<>();
    for (var count : counts.entrySet().stream().sorted(mostFirst).limit(MOST_NAMES).toList()) {
      spelled.put(Objects.requireNonNull(spelling(count.getKey())), count.getValue());
    }
    Map<String, Integer> largestFirst = new LinkedHashMap<>();
    spelled.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(entry -> largestFirst.put(entry.getKey(), entry.getValue()));
    return largestFirst;
  }
}
