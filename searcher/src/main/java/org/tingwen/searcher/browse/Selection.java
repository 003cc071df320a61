package org.tingwen.searcher.browse;

import java.time.LocalDate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tingwen.searcher.corpus.Moments;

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

  /** Tests a day, as {@link Moments#day} gives it. */
  IntPredicate days() {
    long first = from == null ? Long.MIN_VALUE : from.toEpochDay();
    long last = to == null ? Long.MAX_VALUE : to.toEpochDay();
    return day ->
        day == Moments.UNDATED
            ? from == null && to == null
            : !undated && day >= first && day <= last;
  }

  Selection withNames(@Nullable String newStation, @Nullable String newProgramme) {
    return new Selection(from, to, undated, newStation, newProgramme);
  }
}
