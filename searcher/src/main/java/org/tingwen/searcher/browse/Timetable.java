package org.tingwen.searcher.browse;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.Slot;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.recognizer.transcript.Interval;

/**
 * The stories of one commit in broadcast order: by date and time, then as they stand in their
 * recording or file. Undated ones come last, and one without a time comes first in its day.
 */
final class Timetable {
  private static final int MOST_NAMES = 1000;

  private static final Comparator<Slot> BY_MOMENT =
      Comparator.comparing(Slot::date, Comparator.nullsLast(Comparator.<LocalDate>naturalOrder()))
          .thenComparing(Slot::time, Comparator.nullsFirst(Comparator.<LocalTime>naturalOrder()));
  static final Comparator<Slot> BY_PLACE =
      Comparator.comparing(Slot::source)
          .thenComparingInt(Slot::line)
          .thenComparingDouble(slot -> slot.span() == null ? 0 : slot.span().start())
          .thenComparingInt(slot -> slot.id().length())
          .thenComparing(Slot::id);

  private final List<Slot> slots;

  /**
   * What each spelling of a station or programme is compared as, and the spelling shown for that.
   */
  private final Map<String, String> keys = new HashMap<>();

  private final Map<String, String> spellings = new HashMap<>();

  /** A title is a programme's once two stories go under it. */
  private final Set<String> programmes = new HashSet<>();

  Timetable(List<Slot> unordered) {
    slots = unordered.stream().sorted(BY_MOMENT.thenComparing(BY_PLACE)).toList();
    Set<String> billed = new HashSet<>();
    for (Slot slot : slots) {
      if (slot.station() != null) {
        learn(slot.station());
      }
      if (slot.billing() != null && !billed.add(learn(slot.billing()))) {
        programmes.add(learn(slot.billing()));
      }
    }
  }

  List<Slot> select(Selection selection) {
    return slots.stream()
        .filter(slot -> selection.admits(slot.date()))
        .filter(fromStation(selection))
        .filter(inProgramme(selection))
        .toList();
  }

  /** Keeps the stories of each recording together, where its first one stands. */
  static List<Slot> byRecording(List<Slot> ordered) {
    Map<String, List<Slot>> groups = new LinkedHashMap<>();
    for (Slot slot : ordered) {
      String group = slot.span() == null ? "story " + slot.id() : "file " + slot.source();
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(slot);
    }
    return groups.values().stream().flatMap(group -> group.stream().sorted(BY_PLACE)).toList();
  }

  /** Latest first, and undated last. Stories of one moment stay in their order. */
  List<Slot> newest(int count) {
    Comparator<Slot> latestFirst =
        Comparator.comparing((Slot slot) -> slot.date() == null)
            .thenComparing(BY_MOMENT.reversed());
    return slots.stream().sorted(latestFirst).limit(count).toList();
  }

  @Nullable String programmeOf(Slot slot) {
    String key = keys.get(slot.billing());
    return programmes.contains(key) ? spellings.get(key) : null;
  }

  Overview overview(Selection selection) {
    Predicate<Slot> dated = slot -> selection.admits(slot.date());
    Predicate<Slot> station = fromStation(selection);
    Predicate<Slot> programme = inProgramme(selection);
    SortedMap<LocalDate, Integer> days = new TreeMap<>();
    int undated = 0;
    for (Slot slot : slots.stream().filter(station.and(programme)).toList()) {
      if (slot.date() == null) {
        undated++;
      } else {
        days.merge(slot.date(), 1, Integer::sum);
      }
    }
    return new Overview(
        days,
        undated,
        count(dated.and(programme), slot -> spellings.get(keys.get(slot.station()))),
        count(dated.and(station), this::programmeOf));
  }

  /** The seconds of sound on each day. What two stories share is counted once. */
  SortedMap<LocalDate, Double> airtime(Selection selection) {
    SortedMap<LocalDate, Double> seconds = new TreeMap<>();
    Map<String, Double> reached = new HashMap<>();
    for (Slot slot : byRecording(select(selection))) {
      Interval span = slot.span();
      if (span != null && slot.date() != null) {
        double start = Math.max(span.start(), reached.getOrDefault(slot.source(), 0.0));
        seconds.merge(slot.date(), Math.max(0, span.end() - start), Double::sum);
        reached.merge(slot.source(), span.end(), Math::max);
      }
    }
    return seconds;
  }

  private Map<String, Integer> count(
      Predicate<Slot> wanted, Function<Slot, @Nullable String> nameOf) {
    Map<String, Integer> counts = new TreeMap<>();
    slots.stream()
        .filter(wanted)
        .map(nameOf)
        .filter(Objects::nonNull)
        .forEach(name -> counts.merge(name, 1, Integer::sum));
    Map<String, Integer> largestFirst = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_NAMES)
        .forEach(entry -> largestFirst.put(entry.getKey(), entry.getValue()));
    return largestFirst;
  }

  private Predicate<Slot> fromStation(Selection selection) {
    return named(selection.station(), Slot::station);
  }

  private Predicate<Slot> inProgramme(Selection selection) {
    return named(selection.programme(), Slot::billing);
  }

  private Predicate<Slot> named(@Nullable String name, Function<Slot, @Nullable String> nameOf) {
    if (name == null) {
      return slot -> true;
    }
    String key = keyOf(name);
    return slot -> key.equals(keys.get(nameOf.apply(slot)));
  }

  private String learn(String spelling) {
    String key = keys.computeIfAbsent(spelling, Timetable::keyOf);
    spellings.putIfAbsent(key, spelling);
    return key;
  }

  private static String keyOf(String name) {
    return NormalizedText.of(name).text().strip();
  }
}
