package org.tingwen.searcher.similarity;

import java.util.Arrays;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.statistics.Statistics;

/**
 * Okapi BM25 (Robertson, Walker, Jones, Hancock-Beaulieu and Gatford, "Okapi at TREC-3", 1994),
 * with the parameters and the IDF of Lucene's {@code BM25Similarity}, which is never negative:
 *
 * <pre>
 * idf  = ln(1 + (N - df + 0.5) / (df + 0.5))
 * norm = k1 * (1 - b + b * dl / avgdl)
 * BM25 = sum of [boost * damp(qtf) * idf * (k1 + 1)] * [tf / (tf + norm)]
 * </pre>
 */
public final class Bm25Similarity extends Similarity {
  /** How slowly a term's score saturates as it is repeated. */
  private static final double K1 = 1.2;

  /** How far a story's length is normalized, from 0 to 1. */
  private static final double B = 0.75;

  private final double inverseAvgdl;

  public Bm25Similarity(Field field, Statistics statistics, int storyCount) {
    super(storyCount);
    inverseAvgdl = statistics.stories() * inverse(statistics.totalCount(field));
  }

  @Override
  public double[] weights(double[] counts, double[] boosts, int[] docFreqs) {
    double[] weights = new double[counts.length];
    Arrays.setAll(weights, i -> boosts[i] * Counts.damp(counts[i]) * idf(docFreqs[i]) * (K1 + 1));
    return weights;
  }

  @Override
  public float norm(float vectorLength, float termCount) {
    return (float) (K1 * (1 - B + B * termCount * inverseAvgdl));
  }

  @Override
  public float impact(int frequency, float norm) {
    float tf = (float) Counts.decode(frequency);
    return tf / (tf + norm);
  }

  @Override
  public double discount(int docFreq, int originalDocFreq) {
    return idf(originalDocFreq) / idf(docFreq);
  }

  private double idf(int docFreq) {
    return Math.log(1 + (storyCount - docFreq + 0.5) / (docFreq + 0.5));
  }
}
