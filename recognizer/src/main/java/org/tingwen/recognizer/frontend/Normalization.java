package org.tingwen.recognizer.frontend;

import java.util.List;

/** Gives each dimension of a speaker's speech a mean of 0 and a variance of 1. */
final class Normalization implements FeatureTransform {
  private static final double LEAST_VARIANCE = 1e-9;

  private final float[] means;
  private final float[] scales;

  Normalization(List<float[]> speech, int dimensions) {
    double[] sums = new double[dimensions];
    double[] squares = new double[dimensions];
    for (float[] frame : speech) {
      for (int d = 0; d < dimensions; d++) {
        sums[d] += frame[d];
        squares[d] += (double) frame[d] * frame[d];
      }
    }
    means = new float[dimensions];
    scales = new float[dimensions];
    int count = Math.max(1, speech.size());
    for (int d = 0; d < dimensions; d++) {
      double mean = sums[d] / count;
      double variance = squares[d] / count - mean * mean;
      means[d] = (float) mean;
      scales[d] = variance < LEAST_VARIANCE ? 1 : (float) (1 / Math.sqrt(variance));
    }
  }

  float apply(float value, int dimension) {
    return (value - means[dimension]) * scales[dimension];
  }

  @Override
  public float[][] apply(float[][] frames) {
    float[][] normalized = new float[frames.length][means.length];
    for (int t = 0; t < frames.length; t++) {
      for (int d = 0; d < means.length; d++) {
        normalized[t][d] = apply(frames[t][d], d);
      }
    }
    return normalized;
  }
}
