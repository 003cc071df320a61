package org.tingwen.searcher.corpus;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;

/** Counts things by the days of their stories. */
public final class DayCounts {
  /** An archive has thousands of days but few pages of them, even with a stray year 9999. */
  private static final int PAGE = 1 << 12;

  private final NavigableMap<Integer, int[]> pages = new TreeMap<>();
  private int lastNumber = Integer.MIN_VALUE;
  private int[] lastPage = {};
  private int total;
  private int undated;

  /** The day is as {@link Moments#day} gives it. */
  public void add(int day, int count) {
    total += count;
    if (day == Moments.UNDATED) {
      undated += count;
      return;
    }
    if (Math.floorDiv(day, PAGE) != lastNumber) {
      lastNumber = Math.floorDiv(day, PAGE);
      lastPage = pages.computeIfAbsent(lastNumber, unused -> new int[PAGE]);
    }
    lastPage[Math.floorMod(day, PAGE)] += count;
  }

  /** With the undated. */
  public int total() {
    return total;
  }

  public int undated() {
    return undated;
  }

  /** Visits the days that have any, in order. */
  public void forEach(ObjIntConsumer<LocalDate> visitor) {
    pages.forEach(
        (page, counts) -> {
          for (int i = 0; i < PAGE; i++) {
            if (counts[i] > 0) {
              visitor.accept(LocalDate.ofEpochDay((long) page * PAGE + i), counts[i]);
            }
          }
        });
  }

  public SortedMap<LocalDate, Integer> byDay() {
    NavigableMap<LocalDate, Integer> byDay = new TreeMap<>();
    forEach(byDay::put);
    return byDay;
  }
}
