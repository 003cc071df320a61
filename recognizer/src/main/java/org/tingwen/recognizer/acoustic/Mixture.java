package org.tingwen.recognizer.acoustic;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;
import org.tingwen.recognizer.store.Quantization;

/**
 * Gaussians with diagonal covariance. A frame scores as its best Gaussian, weight included, which
 * is close to the sum and far cheaper. Likelihoods leave out the constant in 2 pi.
 */
public final class Mixture {
  /** No model has more, and scores made from more could overflow. */
  private static final double LARGEST_LOG_PRECISION = 12;

  private final float[] weights;
  private final float[][] means;
  private final float[][] precisions;

  /** The log of the weight times the density at the mean. */
  private final float[] peaks;

  /** Takes over the arrays. A precision is one over a variance. */
  public Mixture(float[] weights, float[][] means, float[][] precisions) {
    this(weights, means, precisions, new float[weights.length]);
    for (int g = 0; g < peaks.length; g++) {
      double peak = Math.log(weights[g]);
      for (float precision : precisions[g]) {
        peak += 0.5 * Math.log(precision);
      }
      peaks[g] = (float) peak;
    }
  }

  private Mixture(float[] weights, float[][] means, float[][] precisions, float[] peaks) {
    this.weights = weights;
    this.means = means;
    this.precisions = precisions;
    this.peaks = peaks;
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

  public int dimensions() {
    return means[0].length;
  }

  /** The same weights and precisions, with the mean that is given for each Gaussian. */
  public Mixture withMeans(IntFunction<float[]> mean) {
    return new Mixture(
        weights,
        IntStream.range(0, size()).mapToObj(mean).toArray(float[][]::new),
        precisions,
        peaks);
  }

  public Mixture with(float[][] otherMeans, float[][] otherPrecisions) {
    return new Mixture(weights, otherMeans, otherPrecisions);
  }

  public float score(int gaussian, float[] frame) {
    float[] mean = means[gaussian];
    float[] precision = precisions[gaussian];
    float squares = 0;
    for (int d = 0; d < frame.length; d++) {
      float distance = frame[d] - mean[d];
      squares += precision[d] * distance * distance;
    }
    return peaks[gaussian] - squares / 2;
  }

  /** Which Gaussian scores best for one frame. */
  public int nearest(float[] frame) {
    int nearest = 0;
    float best = Float.NEGATIVE_INFINITY;
    for (int g = 0; g < size(); g++) {
      float score = score(g, frame);
      if (score > best) {
        best = score;
        nearest = g;
      }
    }
    return nearest;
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
    return checked(new Mixture(in.floats(), in.matrix(), in.matrix()), dimensions);
  }

  /** As {@link #write}, in a quarter of the space. */
  public void writeQuantized(ModelOutput out) throws IOException {
    out.floats(weights);
    Quantization.EIGHT_BITS.write(out, means);
    Quantization.EIGHT_BITS.write(out, mapped(precisions, Math::log));
  }

  public static Mixture readQuantized(ModelInput in, int dimensions) {
    float[] weights = in.floats();
    float[][] means = Quantization.EIGHT_BITS.read(in, weights.length, dimensions);
    float[][] logs = Quantization.EIGHT_BITS.read(in, weights.length, dimensions);
    float[][] precisions = mapped(logs, log -> Math.exp(Math.min(log, LARGEST_LOG_PRECISION)));
    return checked(new Mixture(weights, means, precisions), dimensions);
  }

  private static float[][] mapped(float[][] vectors, DoubleUnaryOperator function) {
    float[][] mapped = new float[vectors.length][];
    for (int g = 0; g < vectors.length; g++) {
      mapped[g] = new float[vectors[g].length];
      for (int d = 0; d < vectors[g].length; d++) {
        mapped[g][d] = (float) function.applyAsDouble(vectors[g][d]);
      }
    }
    return mapped;
  }

  private static Mixture checked(Mixture mixture, int dimensions) {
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
