package org.tingwen.trainer.covariance;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.features.Frames;

/** The count, mean and full covariance of some frames. */
public record Scatter(double count, SimpleMatrix mean, SimpleMatrix covariance) {
  /** The mean is a column. Both are 0 for no frames. */
  public static Scatter of(List<float[]> frames, int dimensions) {
    float[] centre = new float[dimensions];
    frames.forEach(frame -> Frames.addScaled(centre, frame, 1f / frames.size()));
    float[][] products = new float[dimensions][dimensions];
    for (float[] frame : frames) {
      float[] offset = frame.clone();
      Frames.addScaled(offset, centre, -1);
      for (int d = 0; d < dimensions; d++) {
        Frames.addScaled(products[d], offset, offset[d]);
      }
    }
    var mean = new SimpleMatrix(dimensions, 1);
    var covariance = new SimpleMatrix(dimensions, dimensions);
    for (int i = 0; i < dimensions; i++) {
      mean.set(i, centre[i]);
      for (int j = 0; j < dimensions; j++) {
        covariance.set(
            i, j, products[Math.max(i, j)][Math.min(i, j)] / (double) Math.max(1, frames.size()));
      }
    }
    return new Scatter(frames.size(), mean, covariance);
  }

  /** The covariance within classes. A small ridge keeps it invertible. */
  static SimpleMatrix within(List<Scatter> classes) {
    int dimensions = classes.get(0).mean.getNumRows();
    double total = Math.max(1, total(classes));
    SimpleMatrix sum = SimpleMatrix.identity(dimensions).scale(1e-4);
    for (Scatter one : classes) {
      sum = sum.plus(one.count / total, one.covariance);
    }
    return sum;
  }

  /** The covariance of the classes' means. */
  static SimpleMatrix between(List<Scatter> classes) {
    int dimensions = classes.get(0).mean.getNumRows();
    double total = Math.max(1, total(classes));
    var mean = new SimpleMatrix(dimensions, 1);
    var squares = new SimpleMatrix(dimensions, dimensions);
    for (Scatter one : classes) {
      mean = mean.plus(one.count / total, one.mean);
      squares = squares.plus(one.count / total, one.mean.mult(one.mean.transpose()));
    }
    return squares.minus(mean.mult(mean.transpose()));
  }

  static double total(List<Scatter> classes) {
    return classes.stream().mapToDouble(Scatter::count).sum();
  }

  /** The covariance, drawn towards another with the weight of so many frames. */
  SimpleMatrix smoothed(SimpleMatrix prior, double frames) {
    return covariance.scale(count).plus(frames, prior).divide(count + frames);
  }
}
