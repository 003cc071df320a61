package org.tingwen.trainer.network;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.linear.WeightTable;

/** Fits the weights of a few features, by Newton's method. */
public final class LogisticRegression {
  private static final int NEWTON_STEPS = 15;

  /** Some features, and whether what they are evidence of was so. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Outcome(double[] features, boolean right) {}

  private LogisticRegression() {}

  /** The ridge is the precision of a Gaussian prior on the weights. */
  public static float[] fit(List<Outcome> outcomes, double ridge) {
    int count = outcomes.get(0).features.length;
    SimpleMatrix weights = new SimpleMatrix(count, 1);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      SimpleMatrix gradient = weights.scale(ridge);
      SimpleMatrix hessian = SimpleMatrix.identity(count).scale(ridge);
      for (Outcome outcome : outcomes) {
        var features = new SimpleMatrix(outcome.features);
        double p = WeightTable.logistic(weights.dot(features));
        gradient = gradient.plus(p - (outcome.right ? 1 : 0), features);
        hessian = hessian.plus(p * (1 - p), features.mult(features.transpose()));
      }
      weights = weights.minus(hessian.solve(gradient));
    }
    float[] fitted = new float[count];
    for (int i = 0; i < count; i++) {
      fitted[i] = (float) weights.get(i);
    }
    return fitted;
  }
}
