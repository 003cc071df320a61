package org.tingwen.searcher.similarity;

import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.statistics.Statistics;

/**
 * A scoring model for one field of one commit:
 *
 * <pre>
 * score(query, story) = sum over the query's terms t of weight(t) * score(t, story)
 * score(t, story)     = score(impact(tf, norm(story)), df)
 * </pre>
 *
 * <p>Neither factor is ever negative, which pruning relies on. A norm and an impact change only
 * with a census, so they can be cached across commits. In the subclasses' formulas N is the number
 * of stories, df a term's document frequency, tf and qtf its counts in story and query, and dl the
 * story's length in terms. A count may be a fraction, for a recognizer's alternative; damp(c) is 1
 * + ln c, or c itself below 1.
 */
public abstract sealed class Similarity
    permits CosineSimilarity, Bm25Similarity, JelinekMercerSimilarity {
  /** Makes a model from the last census and a commit's number of stories. */
  public interface Factory {
    Similarity create(Field field, Statistics statistics, int storyCount);
  }

  final int storyCount;

  Similarity(int storyCount) {
    this.storyCount = storyCount;
  }

  /**
   * The weights of a query's terms.
   *
   * @param counts how often the query has each term
   * @param boosts a factor for each
   * @param docFreqs how many stories have each, at least one
   */
  public abstract double[] weights(double[] counts, double[] boosts, int[] docFreqs);

  /** What the model needs to know of a story that has these {@link Lengths}. */
  public abstract float norm(float vectorLength, float termCount);

  /**
   * How much a term counts in a story.
   *
   * @param frequency as {@link Counts} encodes it, above 0
   */
  public abstract float impact(int frequency, float norm);

  /** A term's score in a story, before its weight. It rises with the impact, from 0. */
  public float score(float impact, int docFreq) {
    return impact;
  }

  /**
   * The factor that keeps a rare variant of a query's term from outscoring that term by its IDF.
   */
  public abstract double discount(int docFreq, int originalDocFreq);

  static double inverse(double value) {
    return value > 0 ? 1 / value : 0;
  }
}
