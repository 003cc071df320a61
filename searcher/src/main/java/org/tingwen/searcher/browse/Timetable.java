package org.tingwen.searcher.browse;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Slot;
import org.tingwen.indexer.store.SlotReader;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.DayCounts;
import org.tingwen.searcher.corpus.Leaf;
import org.tingwen.searcher.corpus.LeafCache;
import org.tingwen.searcher.corpus.Moments;

/**
 * The stories of one commit in broadcast order: by date and time, then as they stand in their
 * recording or file. Undated ones come last, and one without a time comes first in its day.
 */
final class Timetable {

  private static final Comparator<Slot> BY_MOMENT =
      Comparator.comparing(Slot::date, Comparator.nullsLast(Comparator.<LocalDate>naturalOrder()))
          .thenComparing(Slot::time, Comparator.nullsFirst(Comparator.<LocalTime>naturalOrder()));
  static final Comparator<Slot> BY_PLACE =
      Comparator.comparing(Slot::source)
          .thenComparingInt(Slot::line)
          .thenComparingDouble(slot -> slot.span() == null ? 0 : slot.span().start())
          .thenComparingInt(slot -> slot.id().length())
          .thenComparing(Slot::id);

  private static final Comparator<Slot> OLDEST_FIRST = BY_MOMENT.thenComparing(BY_PLACE);

  /** Undated ones are last still, and stories of one moment stay in their order. */
  private static final Comparator<Slot> NEWEST_FIRST =
      Comparator.comparing((Slot slot) -> slot.date() == null)
          .thenComparing(BY_MOMENT.reversed())
          .thenComparing(BY_PLACE);

  private static final Selection ALL = new Selection(null, null, false, null, null);

  private final Corpus corpus;
  private final List<Schedule> schedules = new ArrayList<>();
  private @Nullable NameCounts stations;

  /** A title is a programme's once two stories go under it. */
  private @Nullable NameCounts programmes;

  Timetable(Corpus corpus, LeafCache<Schedule> known) throws IOException {
    this.corpus = corpus;
    for (Leaf leaf : corpus.leaves()) {
      schedules.add(known.get(leaf, unused -> new Schedule(corpus, leaf)));
    }
  }

  boolean isOf(Corpus other) {
    return corpus.equals(other);
  }

  FixedBitSet select(Selection selection) throws IOException {
    long station = keyOf(selection.station());
    long programme = keyOf(selection.programme());
    IntPredicate admitted = selection.days();
    FixedBitSet selected = new FixedBitSet(corpus.snapshot().documentLimit());
    for (Leaf leaf : corpus.leaves()) {
      Moments moments = corpus.moments(leaf);
      Schedule schedule = schedules.get(leaf.ord());
      for (int document = 0; document < leaf.size(); document++) {
        if (admitted.test(moments.day(document))
            && leaf.isLive(document)
            && (station == NameColumn.NONE || station == schedule.stations().key(document))
            && (programme == NameColumn.NONE || programme == schedule.billings().key(document))) {
          selected.set(leaf.base() + document);
        }
      }
    }
    return selected;
  }

  /** The first so many of some stories. */
  List<Slot> first(FixedBitSet stories, long count) throws IOException {
    return first(stories, false, count);
  }

  List<Slot> newest(int count) throws IOException {
    return first(select(ALL), true, count);
  }

  /** Reads the slots only of the stories that their moments let in. */
  private List<Slot> first(FixedBitSet stories, boolean newestFirst, long wanted)
      throws IOException {
    int count = (int) Math.max(1, Math.min(wanted, stories.length()));
    long lowestKey = Moments.lowestKey(corpus, stories, newestFirst, count);
    Comparator<Slot> order = newestFirst ? NEWEST_FIRST : OLDEST_FIRST;
    PriorityQueue<Slot> lastFirst = new PriorityQueue<>(order.reversed());
    var slots = new SlotReader(corpus.snapshot());
    Moments.forEach(
        corpus,
        stories,
        (leaf, moments, document) -> {
          if (moments.key(document, newestFirst) >= lowestKey) {
            Slot slot = slots.read(leaf.base() + document);
            if (lastFirst.size() < count) {
              lastFirst.add(slot);
            } else if (order.compare(slot, lastFirst.element()) < 0) {
              lastFirst.remove();
              lastFirst.add(slot);
            }
          }
        });
    return lastFirst.stream().sorted(order).toList();
  }

  /**
   * At least the first so many, when the stories of each recording are kept together where its
   * first one stands.
   */
  List<Slot> firstByRecording(FixedBitSet stories, long count) throws IOException {
    Map<String, List<Slot>> groups = new LinkedHashMap<>();
    Set<String> recordings = new HashSet<>();
    for (Slot slot : first(stories, count)) {
      if (slot.span() == null) {
        groups.put("story " + slot.id(), List.of(slot));
      } else if (recordings.add(slot.source())) {
        groups.put("file " + slot.source(), new ArrayList<>());
      }
    }
    for (Slot slot : corpus.snapshot().slots(Schema.fromFiles(recordings))) {
      if (stories.get(slot.document())) {
        Objects.requireNonNull(groups.get("file " + slot.source())).add(slot);
      }
    }
    return groups.values().stream().flatMap(group -> group.stream().sorted(BY_PLACE)).toList();
  }

  @Nullable String programmeOf(Slot slot) throws IOException {
    return programmes().spelling(keyOf(slot.billing()));
  }

  Overview overview(Selection given) throws IOException {
    var days = new DayCounts();
    Moments.forEach(
        corpus,
        select(new Selection(null, null, false, given.station(), given.programme())),
        (leaf, moments, document) -> days.add(moments.day(document), 1));
    return new Overview(
        days.byDay(),
        days.undated(),
        stations().among(select(given.withNames(null, given.programme()))),
        programmes().among(select(given.withNames(given.station(), null))));
  }

  SortedMap<LocalDate, Double> airtime(Selection selection) throws IOException {
    return Airtime.of(select(selection), corpus, schedules);
  }

  private synchronized NameCounts stations() throws IOException {
    if (stations == null) {
      List<NameColumn> columns = schedules.stream().map(Schedule::stations).toList();
      stations = new NameCounts(corpus, select(ALL), columns, Slot::station, 1);
    }
    return stations;
  }

  private synchronized NameCounts programmes() throws IOException {
    if (programmes == null) {
      List<NameColumn> columns = schedules.stream().map(Schedule::billings).toList();
      programmes = new NameCounts(corpus, select(ALL), columns, Slot::billing, 2);
    }
    return programmes;
  }

  private static long keyOf(@Nullable String name) {
    return name == null ? NameColumn.NONE : NameColumn.keyOf(name);
  }
}
