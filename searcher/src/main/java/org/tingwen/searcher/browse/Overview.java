package org.tingwen.searcher.browse;

import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;

/**
 * How many stories there are to choose from. Each count heeds a selection's other conditions, and
 * not its own.
 *
 * @param programmes the largest first; at most 1,000, as are the {@code stations}
 */
public record Overview(
    SortedMap<LocalDate, Integer> days,
    int undated,
    Map<String, Integer> stations,
    Map<String, Integer> programmes) {}
