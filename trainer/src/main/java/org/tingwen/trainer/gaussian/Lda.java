package org.tingwen.trainer.gaussian;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.features.Frames;

/** Linear discriminant analysis: the directions of spliced frames that best tell senones apart. */
final class Lda {
  /**
   * Frames are gathered in floats, which vectorize, and moved to doubles before they lose digits.
   */
  private static final int FRAMES_A_BATCH = 2000;

  private final int width;
  private final SimpleMatrix scatter;
  private final float[][] batchScatter;
  private final Map<Integer, float[]> sums = new HashMap<>();
  private final Map<Integer, Integer> counts = new HashMap<>();
  private int frames;

  Lda(int width) {
    this.width = width;
    scatter = new SimpleMatrix(width, width);
    batchScatter = new float[width][width];
  }

  void add(float[] frame, int senone) {
    Frames.addScaled(sums.computeIfAbsent(senone, unused -> new float[width]), frame, 1);
    counts.merge(senone, 1, Integer::sum);
    addOuterProduct(frame, 1);
    if (++frames % FRAMES_A_BATCH == 0) {
      scatter.setTo(scatter.plus(takeBatch()));
    }
  }

  private void addOuterProduct(float[] vector, float scale) {
    for (int i = 0; i < width; i++) {
      Frames.addScaled(batchScatter[i], vector, scale * vector[i]);
    }
  }

  private SimpleMatrix takeBatch() {
    var batch = new SimpleMatrix(width, width);
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < width; j++) {
        batch.set(i, j, (batchScatter[i][j] + batchScatter[j][i]) / 2.0);
      }
    }
    Arrays.stream(batchScatter).forEach(row -> Arrays.fill(row, 0));
    return batch;
  }

  /** A {@code [width][dimensions]} projection after which variance within a senone is 1. */
  float[][] projection(int dimensions) {
    SimpleMatrix total = scatter.plus(takeBatch()).divide(frames);
    float[] grandSum = new float[width];
    sums.forEach(
        (senone, sum) -> {
          addOuterProduct(sum, 1f / counts.getOrDefault(senone, 1));
          Frames.addScaled(grandSum, sum, 1);
        });
    SimpleMatrix ofMeans = takeBatch().divide(frames);
    addOuterProduct(grandSum, 1f / frames);
    SimpleMatrix between = ofMeans.minus(takeBatch().divide(frames));
    SimpleMatrix within = total.minus(ofMeans).plus(1e-4, SimpleMatrix.identity(width));

    SimpleMatrix directions = Eigenvectors.discriminant(within, between, dimensions);
    float[][] projection = new float[width][dimensions];
    for (int i = 0; i < width; i++) {
      for (int d = 0; d < dimensions; d++) {
        projection[i][d] = (float) directions.get(i, d);
      }
    }
    return projection;
  }
}
