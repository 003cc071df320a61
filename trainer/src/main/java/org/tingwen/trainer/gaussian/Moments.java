package org.tingwen.trainer.gaussian;

/** The count, sums and sums of squares of some frames. */
public final class Moments {
  public static final double LEAST_VARIANCE = 1e-3;

  private final double[] sums;
  private final double[] squares;
  private double count;

  public Moments(int dimensions) {
    sums = new double[dimensions];
    squares = new double[dimensions];
  }

  public void add(float[] frame) {
    add(frame, 1);
  }

  public void add(float[] frame, double weight) {
    count += weight;
    for (int d = 0; d < sums.length; d++) {
      sums[d] += weight * frame[d];
      squares[d] += weight * frame[d] * frame[d];
    }
  }

  public void add(Moments other) {
    count += other.count;
    for (int d = 0; d < sums.length; d++) {
      sums[d] += other.sums[d];
      squares[d] += other.squares[d];
    }
  }

  public double sum(int d) {
    return sums[d];
  }

  public double sumOfSquares(int d) {
    return squares[d];
  }

  public double count() {
    return count;
  }

  public double mean(int d) {
    return count == 0 ? 0 : sums[d] / count;
  }

  double variance(int d) {
    return count < 2 ? 1 : Math.max(LEAST_VARIANCE, squares[d] / count - mean(d) * mean(d));
  }

  /** Of the frames under their own Gaussian, leaving out what depends on the count alone. */
  double logLikelihood() {
    double logDeterminant = 0;
    for (int d = 0; d < sums.length; d++) {
      logDeterminant += Math.log(variance(d));
    }
    return -0.5 * count * logDeterminant;
  }
}
