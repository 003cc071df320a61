package org.tingwen.trainer.covariance;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.gaussian.Spam;

/**
 * Finds the precision matrix P that makes a covariance C likeliest, among those that are a diagonal
 * plus a weighted sum of {@link Spam} basis matrices. The objective, log det P - trace PC, is
 * concave. Each step follows the gradient over the Hessian's diagonal, as far as that gains.
 */
final class PrecisionFit {
  private static final int MOST_HALVINGS = 12;

  private final float[][] basis;
  private final DMatrixRMaj covariance;
  private final int dimensions;

  /** The diagonal, and then the weight of each basis matrix. */
  private float[] parameters;

  private double objective;

  /** Starts from the best diagonal matrix. */
  PrecisionFit(float[][] basis, SimpleMatrix covariance) {
    this.basis = basis;
    this.covariance = covariance.getDDRM();
    dimensions = covariance.getNumRows();
    parameters = new float[dimensions + basis.length];
    for (int d = 0; d < dimensions; d++) {
      parameters[d] = (float) (1 / covariance.get(d, d));
    }
    objective = objective(parameters);
  }

  double objective() {
    return objective;
  }

  float[] diagonal() {
    return Arrays.copyOf(parameters, dimensions);
  }

  float[] weights() {
    return Arrays.copyOfRange(parameters, dimensions, parameters.length);
  }

  /** See {@link Spam.Weights#logGains}. */
  float logGain() {
    double gain = logDeterminant(precision(parameters));
    for (float precision : diagonal()) {
      gain -= Math.log(precision);
    }
    return (float) (gain / 2);
  }

  void improve() {
    float[] direction = direction();
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      float[] tried = parameters.clone();
      Frames.addScaled(tried, direction, Math.scalb(1f, -halvings));
      double reached = objective(tried);
      if (reached > objective) {
        parameters = tried;
        objective = reached;
        return;
      }
    }
  }

  private float[] direction() {
    DMatrixRMaj modelled = precision(parameters);
    CommonOps_DDRM.invertSPD(modelled, modelled);
    float[] direction = new float[parameters.length];
    float[] excess = new float[Spam.pairs(dimensions)];
    float[] spread = new float[excess.length];
    int pair = 0;
    for (int i = 0; i < dimensions; i++) {
      double variance = modelled.get(i, i);
      direction[i] = (float) ((variance - covariance.get(i, i)) / (variance * variance));
      for (int j = 0; j < i; j++, pair++) {
        excess[pair] = (float) (modelled.get(i, j) - covariance.get(i, j));
        spread[pair] = (float) (variance * modelled.get(j, j));
      }
    }
    for (int k = 0; k < basis.length; k++) {
      float slope = 0;
      float curvature = Float.MIN_NORMAL;
      for (int p = 0; p < excess.length; p++) {
        slope += basis[k][p] * excess[p];
        curvature += basis[k][p] * basis[k][p] * spread[p];
      }
      direction[dimensions + k] = slope / curvature;
    }
    return direction;
  }

  private double objective(float[] tried) {
    DMatrixRMaj precision = precision(tried);
    double trace = 0;
    for (int i = 0; i < precision.getNumElements(); i++) {
      trace += precision.get(i) * covariance.get(i);
    }
    return logDeterminant(precision) - trace;
  }

  private DMatrixRMaj precision(float[] tried) {
    float[] offDiagonal =
        Frames.project(Arrays.copyOfRange(tried, dimensions, tried.length), basis);
    var precision = new DMatrixRMaj(dimensions, dimensions);
    int pair = 0;
    for (int i = 0; i < dimensions; i++) {
      precision.set(i, i, tried[i]);
      for (int j = 0; j < i; j++, pair++) {
        precision.set(i, j, offDiagonal[pair]);
        precision.set(j, i, offDiagonal[pair]);
      }
    }
    return precision;
  }

  /** Minus infinity unless the matrix, which is overwritten, is positive definite. */
  private static double logDeterminant(DMatrixRMaj matrix) {
    var cholesky = new CholeskyDecompositionInner_DDRM(true);
    return cholesky.decompose(matrix)
        ? Math.log(cholesky.computeDeterminant().real)
        : Double.NEGATIVE_INFINITY;
  }
}
