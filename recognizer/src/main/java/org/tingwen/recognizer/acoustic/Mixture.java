package org.tingwen.recognizer.acoustic;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/**
 * Gaussians with diagonal covariance. A frame scores as its best Gaussian, weight included, which
 * is close to the sum and far cheaper. Likelihoods leave out the constant in 2 pi.
 */
public final class Mixture {
  private final float[] weights;
  private final float[][] means;
  private final float[][] precisions;

  /** The log of the weight times the density at the mean. */
  private final float[] peaks;

  /** Takes over the arrays. A precision is one over a variance. */
  public Mixture(float[] weights, float[][] means, float[][] precisions) {
    this.weights = weights;
    this.means = means;
    this.precisions = precisions;
    peaks = new float[weights.length];
    for (int g = 0; g < peaks.length; g++) {
      double peak = Math.log(weights[g]);
      for (float precision : precisions[g]) {
        peak += 0.5 * Math.log(precision);
      }
      peaks[g] = (float) peak;
    }
  }

  public int size() {
    return weights.length;
  }

  public float weight(int gaussian) {
    return weights[gaussian];
  }

  public float[] mean(int gaussian) {
    return means[gaussian];
  }

  public float[] precision(int gaussian) {
    return precisions[gaussian];
  }

  Mixture withMeans(UnaryOperator<float[]> transform) {
    return new Mixture(
        weights, Arrays.stream(means).map(transform).toArray(float[][]::new), precisions);
  }

  /** Scores every frame of {@code [dimension][frame]}, the layout whose loops are vectorized. */
  public float[] score(float[][] columns) {
    float[] best = new float[columns[0].length];
    float[] scores = new float[best.length];
    Arrays.fill(best, Float.NEGATIVE_INFINITY);
    for (int g = 0; g < size(); g++) {
      score(g, columns, scores);
      for (int t = 0; t < best.length; t++) {
        best[t] = Math.max(best[t], scores[t]);
      }
    }
    return best;
  }

  /** Puts the score of one Gaussian for each frame of the columns into {@code scores}. */
  public void score(int gaussian, float[][] columns, float[] scores) {
    Arrays.fill(scores, peaks[gaussian]);
    for (int d = 0; d < columns.length; d++) {
      subtractSquares(scores, columns[d], means[gaussian][d], 0.5f * precisions[gaussian][d]);
    }
  }

  private static void subtractSquares(float[] scores, float[] values, float mean, float scale) {
    for (int t = 0; t < scores.length; t++) {
      float distance = values[t] - mean;
      scores[t] -= scale * distance * distance;
    }
  }

  /** Which Gaussian scores best for each frame of the columns. */
  public int[] nearest(float[][] columns) {
    int[] nearest = new int[columns[0].length];
    float[] best = score(columns);
    float[] scores = new float[best.length];
    for (int g = 0; g < size(); g++) {
      score(g, columns, scores);
      for (int t = 0; t < best.length; t++) {
        if (scores[t] == best[t]) {
          nearest[t] = g;
        }
      }
    }
    return nearest;
  }

  public void write(ModelOutput out) throws IOException {
    out.floats(weights);
    out.matrix(means);
    out.matrix(precisions);
  }

  /** Reads one that can score vectors of so many dimensions. */
  public static Mixture read(ModelInput in, int dimensions) {
    var mixture = new Mixture(in.floats(), in.matrix(), in.matrix());
    if (mixture.size() == 0 || mixture.means.length != mixture.size()) {
      throw new IllegalArgumentException("a mixture lacks Gaussians");
    }
    for (int g = 0; g < mixture.size(); g++) {
      if (Math.min(mixture.means[g].length, mixture.precisions[g].length) < dimensions
          || !Float.isFinite(mixture.peaks[g])) {
        throw new IllegalArgumentException(
            "a Gaussian is no density in " + dimensions + " dimensions");
      }
    }
    return mixture;
  }
}
