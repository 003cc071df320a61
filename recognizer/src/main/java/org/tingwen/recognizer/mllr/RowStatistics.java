package org.tingwen.recognizer.mllr;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.features.Frames;

/**
 * The normal equations of an affine map from inputs to targets. With diagonal covariances each row
 * d is a weighted least-squares problem of its own. With x an input followed by a 1, y its target
 * and p the precisions, it has the Gram matrix sum of p[d] x x' and the moments sum of p[d] y[d] x.
 */
final class RowStatistics {
  private final int width;

  /** By row, the lower triangle as one vector, since long loops are vectorized. */
  private final float[][] grams;

  private final float[][] moments;
  private final float[] products;

  RowStatistics(int dimensions) {
    width = dimensions + 1;
    products = new float[width * (width + 1) / 2];
    grams = new float[dimensions][products.length];
    moments = new float[dimensions][width];
  }

  void add(float[] input, float[] target, float[] precision) {
    float[] extended = Arrays.copyOf(input, width);
    extended[width - 1] = 1;
    int pair = 0;
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        products[pair++] = extended[i] * extended[j];
      }
    }
    for (int d = 0; d < grams.length; d++) {
      Frames.addScaled(grams[d], products, precision[d]);
      Frames.addScaled(moments[d], extended, precision[d] * target[d]);
    }
  }

  /** With a prior added to its diagonal. */
  SimpleMatrix gram(int row, double prior) {
    var gram = new SimpleMatrix(width, width);
    int pair = 0;
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++, pair++) {
        gram.set(i, j, grams[row][pair] + (i == j ? prior : 0));
        gram.set(j, i, gram.get(i, j));
      }
    }
    return gram;
  }

  /** As a column, with a prior added to the row's own dimension. */
  SimpleMatrix moments(int row, double prior) {
    var column = new SimpleMatrix(width, 1);
    for (int i = 0; i < width; i++) {
      column.set(i, moments[row][i] + (i == row ? prior : 0));
    }
    return column;
  }
}
