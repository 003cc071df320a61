package org.tingwen.recognizer.mllr;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.frontend.Affine;

/**
 * MLLR (Leggetter and Woodland, 1995): one affine transform of all speech means that fits a
 * speaker's frames, and then one factor for all variances of each dimension.
 */
final class Mllr {
  /** The pull towards the identity, in frames of evidence. A few seconds then do no harm. */
  private static final double PRIOR_FRAMES = 300;

  private final List<Mixture> mixtures;
  private final LabelledFrames speech;
  private final int[] nearest;
  private final int dimensions;

  Mllr(List<Mixture> mixtures, LabelledFrames speech) {
    this.mixtures = mixtures;
    this.speech = speech;
    nearest = speech.nearest(mixtures);
    dimensions = mixtures.get(0).dimensions();
  }

  Affine ofMeans() {
    var statistics = new RowStatistics(dimensions);
    for (int t = 0; t < nearest.length; t++) {
      Mixture mixture = mixtures.get(speech.senones()[t]);
      statistics.add(mixture.mean(nearest[t]), speech.frames()[t], mixture.precision(nearest[t]));
    }
    var transform = new SimpleMatrix(dimensions, dimensions + 1);
    for (int d = 0; d < dimensions; d++) {
      SimpleMatrix row =
          statistics.gram(d, PRIOR_FRAMES).solve(statistics.moments(d, PRIOR_FRAMES));
      transform.insertIntoThis(d, 0, row.transpose());
    }
    return Affine.of(transform);
  }

  /** By dimension, the factor for the variances once the means have been moved. */
  double[] ofVariances(UnaryOperator<float[]> ofMeans) {
    double[] squares = new double[dimensions];
    for (int t = 0; t < nearest.length; t++) {
      Mixture mixture = mixtures.get(speech.senones()[t]);
      float[] mean = ofMeans.apply(mixture.mean(nearest[t]));
      for (int d = 0; d < dimensions; d++) {
        double distance = speech.frames()[t][d] - mean[d];
        squares[d] += mixture.precision(nearest[t])[d] * distance * distance;
      }
    }
    return Arrays.stream(squares)
        .map(sum -> (sum + PRIOR_FRAMES) / (nearest.length + PRIOR_FRAMES))
        .toArray();
  }
}
