package org.tingwen.trainer.network;

/** Arithmetic on single rows. */
final class Rows {
  private Rows() {}

  /** Scales a row in place and returns it. */
  static float[] scale(float[] row, float factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
    return row;
  }

  static void addProducts(float[] sum, float[] left, float[] right) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += left[i] * right[i];
    }
  }

  static float dot(float[] left, float[] right) {
    float sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
