package org.tingwen.searcher.similarity;

import java.util.Arrays;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.statistics.Statistics;

/**
 * Query likelihood with Jelinek-Mercer smoothing, as a log ratio to the archive's own model, so
 * that a term that a story lacks adds nothing. With T the number of terms in the archive:
 *
 * <pre>
 * P(t | archive) = df / T
 * P(t | story)   = s * tf / dl + (1 - s) * P(t | archive)
 * score          = sum of [boost * qtf] * [ln(1 + s / (1 - s) * (tf / dl) / P(t | archive))]
 * </pre>
 */
public final class JelinekMercerSimilarity extends Similarity {
  /** The story's share of the mixture, s. */
  private static final double STORY_SHARE = 0.15;

  /** s / (1 - s) * T. */
  private final double odds;

  public JelinekMercerSimilarity(Field field, Statistics statistics, int storyCount) {
    super(storyCount);
    odds = STORY_SHARE / (1 - STORY_SHARE) * statistics.totalCount(field);
  }

  @Override
  public double[] weights(double[] counts, double[] boosts, int[] docFreqs) {
    double[] weights = new double[counts.length];
    Arrays.setAll(weights, i -> boosts[i] * counts[i]);
    return weights;
  }

  @Override
  public float norm(float vectorLength, float termCount) {
    return (float) (odds * inverse(termCount));
  }

  @Override
  public float impact(int frequency, float norm) {
    return (float) Counts.decode(frequency) * norm;
  }

  @Override
  public float score(float impact, int docFreq) {
    return (float) Math.log1p((double) impact / docFreq);
  }

  @Override
  public double discount(int docFreq, int originalDocFreq) {
    return Math.log1p(storyCount * STORY_SHARE / originalDocFreq)
        / Math.log1p(storyCount * STORY_SHARE / docFreq);
  }
}
