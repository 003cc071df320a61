package org.tingwen.recognizer.search;

import java.util.Arrays;

/** Finds the threshold that keeps about the best so many scores, without sorting them. */
final class Histogram {
  private final int[] bins = new int[128];

  /** No lower than {@code best - beam}. It errs on the side of keeping more. */
  float threshold(float[] scores, int count, float best, float beam, int keep) {
    if (count <= keep) {
      return best - beam;
    }
    Arrays.fill(bins, 0);
    float width = beam / bins.length;
    for (int i = 0; i < count; i++) {
      int bin = (int) ((best - scores[i]) / width);
      if (bin < bins.length) {
        bins[Math.max(0, bin)]++;
      }
    }
    int bin = 0;
    for (int kept = 0; bin < bins.length && kept < keep; bin++) {
      kept += bins[bin];
    }
    return best - bin * width;
  }
}
