package org.tingwen.recognizer.frontend;

import java.io.IOException;
import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.ModelOutput;

/** A matrix and an offset. */
public final class Affine implements FeatureTransform {
  private final float[][] matrix;

  /** The matrix has a row for each dimension of the input, and then one with the offset. */
  private Affine(float[][] matrix) {
    this.matrix = matrix;
  }

  /** From the usual form: a row for each dimension of the output, which ends in its offset. */
  public static Affine of(SimpleMatrix rows) {
    float[][] matrix = new float[rows.getNumCols()][rows.getNumRows()];
    for (int i = 0; i < matrix.length; i++) {
      for (int d = 0; d < matrix[i].length; d++) {
        matrix[i][d] = (float) rows.get(d, i);
      }
    }
    return new Affine(matrix);
  }

  public int outputs() {
    return matrix[0].length;
  }

  public float[] apply(float[] vector) {
    float[] mapped = Frames.project(vector, matrix);
    Frames.addScaled(mapped, matrix[vector.length], 1);
    return mapped;
  }

  @Override
  public float[][] apply(float[][] frames) {
    return Arrays.stream(frames).map(this::apply).toArray(float[][]::new);
  }

  void write(ModelOutput out) throws IOException {
    out.matrix(matrix);
  }

  static Affine read(ModelInput in, int inputs) {
    float[][] matrix = in.matrix();
    if (matrix.length != inputs + 1
        || Arrays.stream(matrix)
            .anyMatch(row -> row.length == 0 || row.length != matrix[0].length)) {
      throw new IllegalArgumentException("the projection is not one of " + inputs + " dimensions");
    }
    return new Affine(matrix);
  }
}
