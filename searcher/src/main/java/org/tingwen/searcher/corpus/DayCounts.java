package org.tingwen.searcher.corpus;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts things by the days of their stories. */
public final class DayCounts {
  /** An archive has thousands of days but few pages of them, even with a stray year 9999. */
  private static final int PAGE = 1 << 12;

  private final Map<Integer, int[]> pages = new HashMap<>();
  private int undated;

  /** The day is as {@link Moments#day} gives it. */
  public void add(int day, int count) {
    if (day == Moments.UNDATED) {
      undated += count;
    } else {
      int[] page = pages.computeIfAbsent(Math.floorDiv(day, PAGE), unused -> new int[PAGE]);
      page[Math.floorMod(day, PAGE)] += count;
    }
  }

  public int undated() {
    return undated;
  }

  public SortedMap<LocalDate, Integer> byDay() {
    SortedMap<LocalDate, Integer> byDay = new TreeMap<>();
    pages.forEach(
        (page, counts) -> {
          for (int i = 0; i < PAGE; i++) {
            if (counts[i] > 0) {
              byDay.put(LocalDate.ofEpochDay((long) page * PAGE + i), counts[i]);
            }
          }
        });
    return byDay;
  }
}
