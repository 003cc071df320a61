package org.tingwen.recognizer.frontend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * Makes each dimension of a speaker's speech a standard normal: a value goes through its own
 * cumulative distribution, and back through the normal one. Its own is a mixture with a narrow
 * Gaussian on each bin of a histogram, and a broad one that keeps a little speech from doing harm.
 */
final class Gaussianisation implements FeatureTransform {
  /**
   * The bins reach so many standard deviations to either side. Beyond, the map has a slope of 1.
   */
  private static final int REACH = 4;

  private static final int BINS_A_DEVIATION = 10;
  private static final int BINS = 2 * REACH * BINS_A_DEVIATION + 1;
  private static final double KERNEL_DEVIATION = 0.15;

  /** The weight of the broad Gaussian. */
  private static final double PRIOR_FRAMES = 300;

  /** The cumulative distribution of a narrow Gaussian at each number of bins from its centre. */
  private static final double[] KERNEL =
      IntStream.range(1 - BINS, BINS)
          .mapToDouble(bins -> normalBelow(bins / (BINS_A_DEVIATION * KERNEL_DEVIATION)))
          .toArray();

  private final Normalization normalization;

  /** By dimension, what the centre of each bin is mapped to. */
  private final float[][] maps;

  Gaussianisation(List<float[]> speech, int dimensions) {
    normalization = new Normalization(speech, dimensions);
    int[][] counts = new int[dimensions][BINS];
    for (float[] frame : speech) {
      for (int d = 0; d < dimensions; d++) {
        counts[d][Math.round(position(normalization.apply(frame[d], d)))]++;
      }
    }
    maps = Arrays.stream(counts).map(one -> map(one, speech.size())).toArray(float[][]::new);
  }

  private static float[] map(int[] counts, int total) {
    float[] map = new float[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      double below = PRIOR_FRAMES * normalBelow(value(bin));
      for (int other = 0; other < BINS; other++) {
        below += counts[other] * KERNEL[BINS - 1 + bin - other];
      }
      map[bin] = (float) (Math.sqrt(2) * InverseErf.value(2 * below / (total + PRIOR_FRAMES) - 1));
    }
    return map;
  }

  private static double normalBelow(double value) {
    return (1 + Erf.value(value / Math.sqrt(2))) / 2;
  }

  /** In bins, and within their reach. */
  private static float position(float value) {
    return (Math.max(-REACH, Math.min(REACH, value)) + REACH) * BINS_A_DEVIATION;
  }

  private static float value(float position) {
    return position / BINS_A_DEVIATION - REACH;
  }

  @Override
  public float[][] apply(float[][] frames) {
    float[][] mapped = normalization.apply(frames);
    for (float[] frame : mapped) {
      for (int d = 0; d < maps.length; d++) {
        float position = position(frame[d]);
        int bin = Math.min(BINS - 2, (int) position);
        float within = maps[d][bin] + (position - bin) * (maps[d][bin + 1] - maps[d][bin]);
        frame[d] = within + frame[d] - value(position);
      }
    }
    return mapped;
  }
}
