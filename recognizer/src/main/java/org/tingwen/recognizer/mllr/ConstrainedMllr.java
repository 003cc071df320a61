package org.tingwen.recognizer.mllr;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.frontend.Affine;
import org.tingwen.recognizer.frontend.FeatureTransform;

/**
 * Constrained MLLR (Gales, 1998): the affine transform of a speaker's features under which they are
 * likeliest, its Jacobian included. Rows are solved for in turn, each with the others fixed.
 */
public final class ConstrainedMllr {
  /** The pull towards the identity, in frames of evidence. A few seconds then do no harm. */
  private static final double PRIOR_FRAMES = 400;

  /** Of the Gaussians that the prior's frames are imagined to come from. */
  private static final double PRIOR_PRECISION = 2;

  private static final int SWEEPS = 12;

  private ConstrainedMllr() {}

  /**
   * The transform under which the speech is likeliest.
   *
   * @param earlier an earlier estimate, under which each frame's Gaussian is chosen
   */
  public static Affine estimate(
      List<Mixture> mixtures, LabelledFrames speech, FeatureTransform earlier) {
    int dimensions = mixtures.get(0).dimensions();
    var statistics = new RowStatistics(dimensions);
    int[] nearest = speech.transformed(earlier).nearest(mixtures);
    for (int t = 0; t < nearest.length; t++) {
      Mixture mixture = mixtures.get(speech.senones()[t]);
      statistics.add(speech.frames()[t], mixture.mean(nearest[t]), mixture.precision(nearest[t]));
    }
    return solve(statistics, dimensions, nearest.length + PRIOR_FRAMES);
  }

  /**
   * With G a row's Gram matrix, k its moments and c its cofactors, the row is (a c + k) / G, where
   * a is the root of a^2 c c/G + a c k/G = frames that keeps the determinant's sign.
   */
  private static Affine solve(RowStatistics statistics, int dimensions, double frames) {
    List<SimpleMatrix> inverseGrams = new ArrayList<>();
    List<SimpleMatrix> regressions = new ArrayList<>();
    for (int d = 0; d < dimensions; d++) {
      inverseGrams.add(statistics.gram(d, PRIOR_FRAMES * PRIOR_PRECISION).invert());
      regressions.add(
          inverseGrams.get(d).mult(statistics.moments(d, PRIOR_FRAMES * (PRIOR_PRECISION - 1))));
    }
    var cofactors = new Cofactors(SimpleMatrix.identity(dimensions));
    var transform = new SimpleMatrix(dimensions, dimensions + 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int d = 0; d < dimensions; d++) {
        SimpleMatrix ofRow = cofactors.ofRow(d).concatRows(new SimpleMatrix(1, 1));
        SimpleMatrix direction = inverseGrams.get(d).mult(ofRow);
        double quadratic = ofRow.dot(direction);
        double linear = ofRow.dot(regressions.get(d));
        double root =
            (Math.sqrt(linear * linear + 4 * quadratic * frames) - linear) / (2 * quadratic);
        SimpleMatrix row = regressions.get(d).plus(root, direction);
        cofactors.replaceRow(d, row.rows(0, dimensions));
        transform.insertIntoThis(d, 0, row.transpose());
      }
    }
    return Affine.of(transform);
  }
}
