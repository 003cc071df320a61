package org.tingwen.trainer.gaussian;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;

/** Eigenvectors of symmetric matrices. */
public final class Eigenvectors {
  private Eigenvectors() {}

  /**
   * As columns, the directions that best part some classes. Variance within a class is 1 in each.
   */
  public static SimpleMatrix discriminant(SimpleMatrix within, SimpleMatrix between, int count) {
    SimpleMatrix whitening = principal(within, within.getNumRows(), value -> 1 / Math.sqrt(value));
    return whitening.mult(
        principal(whitening.transpose().mult(between).mult(whitening), count, value -> 1));
  }

  /** As columns, those with the largest eigenvalues, each scaled by a function of its own. */
  public static SimpleMatrix principal(
      SimpleMatrix symmetric, int count, DoubleUnaryOperator scale) {
    SimpleEVD<SimpleMatrix> eigen = symmetric.plus(symmetric.transpose()).divide(2).eig();
    List<Integer> largestFirst =
        IntStream.range(0, symmetric.getNumRows())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .toList();
    var vectors = new SimpleMatrix(symmetric.getNumRows(), count);
    for (int column = 0; column < count; column++) {
      int i = largestFirst.get(column);
      double factor = scale.applyAsDouble(eigen.getEigenvalue(i).real);
      vectors.insertIntoThis(
          0, column, Objects.requireNonNull(eigen.getEigenVector(i)).scale(factor));
    }
    return vectors;
  }
}
