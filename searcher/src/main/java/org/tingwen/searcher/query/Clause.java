package org.tingwen.searcher.query;

import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.searcher.corpus.Corpus;

/**
 * One term that a search looks for.
 *
 * @param field the field whose score it adds to
 * @param key where it is looked up, which is mostly that same field
 * @param count how often the query has it
 * @param boost a factor on its weight
 * @param original the query's own term, if this one is a variant of it
 */
public record Clause(
    Field field, Corpus.Key key, double count, double boost, @Nullable String original) {
  /** A term of the query itself. */
  static Clause of(Field field, String term, double count, double boost) {
    return new Clause(field, new Corpus.Key(field.label(), term), count, boost, null);
  }

  public String term() {
    return key.term();
  }

  /** How many of the query's terms this stands for: at most 1, unless it is of a synonym. */
  public double strength() {
    return boost * Math.min(count, 1);
  }

  /** Whether the query asks for this term beyond doubt. */
  public boolean isFull() {
    return strength() == 1 && original == null;
  }

  /** A term that may be found in place of this one, and counts for a share of it. */
  Clause variant(String source, String term, double share) {
    return new Clause(field, new Corpus.Key(source, term), count, boost * share, term());
  }
}
