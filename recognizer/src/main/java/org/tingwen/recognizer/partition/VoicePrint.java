package org.tingwen.recognizer.partition;

import java.util.Arrays;
import org.tingwen.recognizer.features.SoundFeatures;

/** The frames of a voice as one Gaussian with full covariance. Immutable. */
final class VoicePrint {
  private static final int DIMENSIONS = SoundFeatures.VOICE_DIMENSIONS;

  /**
   * A print counts as no more frames than this. With more, the criterion would find every small
   * difference significant and never join two long turns of one speaker.
   */
  private static final double MOST_FRAMES = 1000;

  /** Added to each variance, so that a handful of frames still has a determinant. */
  private static final double RIDGE = 1;

  private final double count;

  /** The sums of products of the vectors, each with a 1 appended, so the last row is their sum. */
  private final double[][] products;

  private final double logDeterminant;

  private VoicePrint(double[][] products) {
    this.products = products;
    count = products[DIMENSIONS][DIMENSIONS];
    logDeterminant = logDeterminant();
  }

  static VoicePrint of(SoundFeatures features, Stretch stretch) {
    double[][] products = new double[DIMENSIONS + 1][DIMENSIONS + 1];
    for (int frame : features.loudFrames(stretch.start(), stretch.end()).toArray()) {
      float[] vector = Arrays.copyOf(features.voice(frame), DIMENSIONS + 1);
      vector[DIMENSIONS] = 1;
      for (int i = 0; i <= DIMENSIONS; i++) {
        for (int j = 0; j <= i; j++) {
          products[i][j] += (double) vector[i] * vector[j];
        }
      }
    }
    return new VoicePrint(products);
  }

  VoicePrint plus(VoicePrint other) {
    return mixed(1, other, 1);
  }

  private VoicePrint mixed(double weight, VoicePrint other, double otherWeight) {
    double[][] sums = new double[DIMENSIONS + 1][DIMENSIONS + 1];
    for (int i = 0; i <= DIMENSIONS; i++) {
      for (int j = 0; j <= i; j++) {
        sums[i][j] = weight * products[i][j] + otherWeight * other.products[i][j];
      }
    }
    return new VoicePrint(sums);
  }

  /**
   * The log likelihood lost by describing both with one Gaussian, over the penalty that the
   * Bayesian information criterion sets on a second Gaussian. Small for one voice.
   */
  double distance(VoicePrint other) {
    if (count == 0 || other.count == 0) {
      return 0;
    }
    double own = Math.min(count, MOST_FRAMES);
    double others = Math.min(other.count, MOST_FRAMES);
    VoicePrint both = mixed(own / count, other, others / other.count);
    double loss =
        (both.count * both.logDeterminant - own * logDeterminant - others * other.logDeterminant)
            / 2;
    double parameters = DIMENSIONS * (DIMENSIONS + 3) / 2.0;
    return loss / (parameters / 2 * Math.log(both.count + 1));
  }

  /** Of the covariance, by Cholesky's factorization. */
  private double logDeterminant() {
    double[] sums = products[DIMENSIONS];
    double frames = Math.max(count, 1);
    double[][] factor = new double[DIMENSIONS][DIMENSIONS];
    double result = 0;
    for (int i = 0; i < DIMENSIONS; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = (products[i][j] - sums[i] * sums[j] / frames) / frames + (i == j ? RIDGE : 0);
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
      }
      result += 2 * Math.log(factor[i][i]);
    }
    return result;
  }
}
