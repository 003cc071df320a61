package org.tingwen.trainer.covariance;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.frontend.Affine;
import org.tingwen.recognizer.mllr.Cofactors;
import org.tingwen.trainer.gaussian.Eigenvectors;

/**
 * Heteroscedastic LDA (HLDA; Kumar and Andreou, 1998): the square transform under which classes are
 * likeliest, if each has diagonal variances of its own in the dimensions that are kept and all
 * share one Gaussian in the rest. It starts from LDA, and rows are solved for in turn (Gales,
 * 1999).
 */
public final class Hlda {
  private static final int ITERATIONS = 25;

  /** Sweeps over the rows with the classes' variances fixed, which cost far less than those do. */
  private static final int SWEEPS = 10;

  private static final double SMOOTHING_FRAMES = 20;

  private final List<Scatter> classes;
  private final int kept;
  private final SimpleMatrix total;
  private final SimpleMatrix transform;

  private Hlda(List<Scatter> unsmoothed, int kept) {
    this.kept = kept;
    SimpleMatrix within = Scatter.within(unsmoothed);
    SimpleMatrix between = Scatter.between(unsmoothed);
    classes =
        unsmoothed.stream()
            .map(
                one -> new Scatter(one.count(), one.mean(), one.smoothed(within, SMOOTHING_FRAMES)))
            .toList();
    total = within.plus(between);
    transform = Eigenvectors.discriminant(within, between, total.getNumRows()).transpose();
  }

  /** The projection onto so many dimensions. */
  public static Affine estimate(List<Scatter> classes, int kept) throws IOException {
    var hlda = new Hlda(classes, kept);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      hlda.improve();
    }
    return Affine.of(hlda.transform.rows(0, kept).concatColumns(new SimpleMatrix(kept, 1)));
  }

  private void improve() throws IOException {
    int width = transform.getNumRows();
    List<SimpleMatrix> inverseGrams =
        Workers.onAllCores(IntStream.range(0, width).boxed().toList(), row -> gram(row).invert());
    var cofactors = new Cofactors(transform);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int row = 0; row < width; row++) {
        SimpleMatrix direction = inverseGrams.get(row).mult(cofactors.ofRow(row));
        SimpleMatrix values = direction.divide(Math.sqrt(direction.dot(cofactors.ofRow(row))));
        cofactors.replaceRow(row, values);
        transform.insertIntoThis(row, 0, values.transpose());
      }
    }
  }

  /** The mean of the classes' covariances, each over its variance along a row. */
  private SimpleMatrix gram(int row) {
    SimpleMatrix along = transform.getRow(row).transpose();
    if (row >= kept) {
      return total.divide(along.dot(total.mult(along)));
    }
    var gram = new SimpleMatrix(total.getNumRows(), total.getNumRows());
    for (Scatter one : classes) {
      double variance = along.dot(one.covariance().mult(along));
      CommonOps_DDRM.addEquals(gram.getDDRM(), one.count() / variance, one.covariance().getDDRM());
    }
    return gram.divide(Scatter.total(classes));
  }
}
