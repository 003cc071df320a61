package org.tingwen.searcher.browse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which stories to browse. Null leaves a condition out.
 *
 * @param from the first date, and {@code to} the last
 * @param undated whether to keep to the stories that have no date
 * @param station whatever the script or case of its name, as is {@code programme}
 */
public record Selection(
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    boolean undated,
    @Nullable String station,
    @Nullable String programme) {
  public Selection {
    if (from != null && to != null && from.isAfter(to)) {
      throw new IllegalArgumentException("the dates run backwards, from " + from + " to " + to);
    }
    if (undated && (from != null || to != null)) {
      throw new IllegalArgumentException("undated does not go with from or to");
    }
  }

  boolean admits(@Nullable LocalDate date) {
    return date == null
        ? from == null && to == null
        : !undated && (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }
}
