package org.tingwen.recognizer.support;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.tingwen.recognizer.acoustic.Mixture;

/** Seeded Gaussians, and frames drawn from them. */
public final class Draws {
  private final Random random;

  public Draws(long seed) {
    random = new Random(seed);
  }

  public float[] vector(int dimensions, double spread) {
    float[] vector = new float[dimensions];
    for (int d = 0; d < dimensions; d++) {
      vector[d] = (float) (spread * random.nextGaussian());
    }
    return vector;
  }

  public float[][] vectors(int count, int dimensions, double spread) {
    return Stream.generate(() -> vector(dimensions, spread)).limit(count).toArray(float[][]::new);
  }

  /** One Gaussian with variances of 1. */
  public static Mixture around(float... mean) {
    float[] ones = new float[mean.length];
    Arrays.fill(ones, 1);
    return new Mixture(new float[] {1}, new float[][] {mean}, new float[][] {ones});
  }

  public List<Mixture> mixtures(int count, int dimensions, double spread) {
    return Arrays.stream(vectors(count, dimensions, spread)).map(Draws::around).toList();
  }

  /** From the first Gaussian. */
  public float[] frame(Mixture mixture) {
    float[] frame = vector(mixture.dimensions(), 1);
    for (int d = 0; d < frame.length; d++) {
      frame[d] = mixture.mean(0)[d] + frame[d] / (float) Math.sqrt(mixture.precision(0)[d]);
    }
    return frame;
  }

  public float[][] frames(List<Mixture> mixtures, int[] senones) {
    return Arrays.stream(senones)
        .mapToObj(senone -> frame(mixtures.get(senone)))
        .toArray(float[][]::new);
  }
}
