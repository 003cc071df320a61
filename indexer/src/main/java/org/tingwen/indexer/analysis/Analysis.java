package org.tingwen.indexer.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The terms of one text. Immutable. */
public final class Analysis {
  private final Map<Field, List<Occurrence>> written;
  private final Map<Field, List<Occurrence>> alternatives;

  @API(status = API.Status.INTERNAL)
  public Analysis(Map<Field, List<Occurrence>> written, Map<Field, List<Occurrence>> alternatives) {
    this.written = written;
    this.alternatives = alternatives;
  }

  /**
   * The terms of the text itself, by their start. Words do not overlap. Where a reading is in
   * doubt, the other one follows it at the same offsets.
   */
  public List<Occurrence> written(Field field) {
    return Collections.unmodifiableList(written.getOrDefault(field, List.of()));
  }

  /** The written terms, then those that only the recognizer's alternatives give. */
  public List<Occurrence> occurrences(Field field) {
    List<Occurrence> more = alternatives.getOrDefault(field, List.of());
    return more.isEmpty()
        ? written(field)
        : Stream.concat(written(field).stream(), more.stream()).toList();
  }

  /**
   * How often each term occurs. A term of the alternatives counts for the square root of its summed
   * posteriors, at most 1, since a recognizer is surer of its first choice than it has a right to
   * be.
   */
  public Map<String, Double> counts(Field field) {
    Map<String, Double> counts = new HashMap<>(2 * written(field).size());
    for (Occurrence occurrence : alternatives.getOrDefault(field, List.of())) {
      counts.merge(occurrence.term(), occurrence.posterior(), Double::sum);
    }
    counts.replaceAll((term, posterior) -> Math.sqrt(Math.min(posterior, 1)));
    for (Occurrence occurrence : written(field)) {
      counts.merge(occurrence.term(), 1.0, Double::sum);
    }
    return counts;
  }
}
