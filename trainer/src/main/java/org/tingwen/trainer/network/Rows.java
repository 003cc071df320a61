package org.tingwen.trainer.network;

import org.tingwen.recognizer.features.Frames;

/** Arithmetic on single rows, in loops simple enough for the JIT compiler to vectorize. */
public final class Rows {
  /** No exponential is less than e to this power, so that products of them do not underflow. */
  private static final float LEAST_EXPONENT = -30;

  private Rows() {}

  /** Scales a row in place and returns it. */
  public static float[] scale(float[] row, float factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
    return row;
  }

  static void multiply(float[] row, float[] factors) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factors[i];
    }
  }

  static float[] sum(float[][] rows) {
    float[] sum = new float[rows[0].length];
    for (float[] row : rows) {
      Frames.addScaled(sum, row, 1);
    }
    return sum;
  }

  static void addProducts(float[] sum, float[] left, float[] right) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += left[i] * right[i];
    }
  }

  /** In four independent sums, which the processor overlaps. */
  public static float dot(float[] left, float[] right) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    int i = 0;
    for (; i + 3 < left.length; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return first + second + third + fourth;
  }

  /** Turns scores into probabilities, in place, and returns the log of their exponentials' sum. */
  public static double softmax(float[] row) {
    float largest = row[0];
    for (float score : row) {
      largest = score > largest ? score : largest;
    }
    exponentiate(row, largest);
    double sum = 0;
    for (float exponential : row) {
      sum += exponential;
    }
    scale(row, (float) (1 / sum));
    return largest + Math.log(sum);
  }

  /** exp(x) = exp(x / 64)^64, the inner one by its series. {@link Math#exp} is not vectorized. */
  private static void exponentiate(float[] row, float origin) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(row[i] - origin, LEAST_EXPONENT) * (1f / 64);
    }
    for (int i = 0; i < row.length; i++) {
      float x = row[i];
      row[i] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
    }
    for (int i = 0; i < row.length; i++) {
      float power = row[i] * row[i];
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      row[i] = power * power;
    }
  }
}
