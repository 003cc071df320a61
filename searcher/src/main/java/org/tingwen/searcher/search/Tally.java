package org.tingwen.searcher.search;

import java.time.LocalDate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How many stories hold enough of a query to be listed by date. It is the same in every order,
 * though by relevance looser ones are listed too, unless only close matches are asked for.
 *
 * @param byDay how many of them have each date; those without one are only in the total
 */
public record Tally(int total, SortedMap<LocalDate, Integer> byDay) {
  public Tally {
    byDay = Collections.unmodifiableSortedMap(new TreeMap<>(byDay));
  }
}
