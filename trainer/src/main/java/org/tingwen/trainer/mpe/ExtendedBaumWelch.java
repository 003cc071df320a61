package org.tingwen.trainer.mpe;

import java.util.Arrays;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.trainer.gaussian.Moments;

/**
 * The update of one Gaussian: the moments of the numerator less those of the denominator. Frames of
 * two other kinds are added. Some as maximum likelihood found them, which is I-smoothing, keep a
 * rare Gaussian from learning its few frames. Others of the Gaussian as it is limit the step.
 */
final class ExtendedBaumWelch {
  private static final double I_SMOOTHING_FRAMES = 50;

  private final double[] sums;
  private final double[] squares;
  private double count;

  /**
   * @param caution the limit is so many times the denominator, or the least that keeps variances
   *     positive
   */
  ExtendedBaumWelch(
      Moments numerator,
      Moments denominator,
      Mixture likeliest,
      Mixture present,
      int gaussian,
      double caution) {
    count = numerator.count() - denominator.count();
    sums = new double[present.dimensions()];
    squares = new double[sums.length];
    Arrays.setAll(sums, d -> numerator.sum(d) - denominator.sum(d));
    Arrays.setAll(squares, d -> numerator.sumOfSquares(d) - denominator.sumOfSquares(d));
    add(likeliest, gaussian, I_SMOOTHING_FRAMES);
    add(present, gaussian, caution * Math.max(denominator.count(), leastLimit(present, gaussian)));
  }

  private void add(Mixture mixture, int gaussian, double frames) {
    count += frames;
    for (int d = 0; d < sums.length; d++) {
      double mean = mixture.mean(gaussian)[d];
      sums[d] += frames * mean;
      squares[d] += frames * (mean * mean + 1.0 / mixture.precision(gaussian)[d]);
    }
  }

  /** A new variance is 0 at the roots of a quadratic in the number of frames added. */
  private double leastLimit(Mixture present, int gaussian) {
    double least = 0;
    for (int d = 0; d < sums.length; d++) {
      double mean = present.mean(gaussian)[d];
      double variance = 1.0 / present.precision(gaussian)[d];
      double linear = squares[d] + count * (variance + mean * mean) - 2 * sums[d] * mean;
      double constant = squares[d] * count - sums[d] * sums[d];
      double discriminant = Math.max(0, linear * linear - 4 * variance * constant);
      least = Math.max(least, (Math.sqrt(discriminant) - linear) / (2 * variance));
    }
    return least;
  }

  float[] mean() {
    float[] mean = new float[sums.length];
    for (int d = 0; d < mean.length; d++) {
      mean[d] = (float) (sums[d] / count);
    }
    return mean;
  }

  float[] precision() {
    float[] precision = new float[sums.length];
    for (int d = 0; d < precision.length; d++) {
      double variance = squares[d] / count - Math.pow(sums[d] / count, 2);
      precision[d] = (float) (1 / Math.max(Moments.LEAST_VARIANCE, variance));
    }
    return precision;
  }
}
