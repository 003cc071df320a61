package org.tingwen.searcher.similarity;

import java.util.Arrays;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.statistics.Statistics;

/**
 * The vector space model. Story and query are both tf-idf vectors:
 *
 * <pre>
 * idf    = ln(N / df)
 * q      = boost * damp(qtf) * idf,   d = damp(tf) * idf
 * cosine = sum of q * d / (|q| * |d|)
 *        = sum of [q * idf / |q|] * [damp(tf) / |d|]
 * </pre>
 */
public final class CosineSimilarity extends Similarity {
  /**
   * As a {@link Factory} takes them; a story's vector length is all that it needs of the census.
   */
  public CosineSimilarity(Field field, Statistics statistics, int storyCount) {
    super(storyCount);
  }

  @Override
  public double[] weights(double[] counts, double[] boosts, int[] docFreqs) {
    double[] vector = new double[counts.length];
    double squares = 0;
    for (int i = 0; i < vector.length; i++) {
      double idf = idf(docFreqs[i]);
      double component = boosts[i] * Counts.damp(counts[i]) * idf;
      squares += component * component;
      vector[i] = component * idf;
    }
    double scale = inverse(Math.sqrt(squares));
    Arrays.setAll(vector, i -> vector[i] * scale);
    return vector;
  }

  @Override
  public float norm(float vectorLength, float termCount) {
    return (float) inverse(vectorLength);
  }

  @Override
  public float impact(int frequency, float norm) {
    return Counts.damped(frequency) * norm;
  }

  @Override
  public double discount(int docFreq, int originalDocFreq) {
    return Math.pow(idf(originalDocFreq) / idf(docFreq), 2);
  }

  private double idf(int docFreq) {
    return Math.log((double) storyCount / docFreq);
  }
}
