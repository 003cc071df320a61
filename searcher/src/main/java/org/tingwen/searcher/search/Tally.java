package org.tingwen.searcher.search;

import java.time.LocalDate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How many stories a search finds, on all its pages together. It is the same in every order.
 *
 * @param byDay how many of them have each date; those without one are only in the total
 */
public record Tally(int total, SortedMap<LocalDate, Integer> byDay) {
  public Tally {
    byDay = Collections.unmodifiableSortedMap(new TreeMap<>(byDay));
  }
}
