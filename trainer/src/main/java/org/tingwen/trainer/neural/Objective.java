package org.tingwen.trainer.neural;

import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.trainer.network.Rows;

/**
 * What training minimizes, over the network's two heads.
 *
 * <p>The sequence head gets lattice-free maximum mutual information (LF-MMI; Povey and others,
 * Interspeech 2016): log p(X | denominator graph) - log p(X | numerator graph), whose gradient is
 * the difference of the two graphs' occupancies. The frame head gets cross-entropy against the
 * numerator's occupancies, which steadies the layers below.
 *
 * @param tolerance by how many frames of 10 ms a boundary may move from the alignment
 */
record Objective(DenominatorGraph denominator, double tolerance) {
  private static final float FRAME_WEIGHT = 0.3f;

  /** Sequence scores are free to drift by a constant in each frame; this holds them near zero. */
  private static final float DRIFT_PENALTY = 1e-4f;

  /** Sums over some frames. */
  record Loss(double total, double crossEntropy, long frames) {
    static final Loss NONE = new Loss(0, 0, 0);

    Loss plus(Loss other) {
      return new Loss(
          total + other.total, crossEntropy + other.crossEntropy, frames + other.frames);
    }
  }

  /** Writes the gradient for one utterance; none if its senones do not fit into its frames. */
  Loss evaluate(List<Span> spans, float[][] outputs, float[][] gradient) {
    int senones = outputs[0].length / 2;
    float[][] targets = new float[outputs.length][senones];
    double numerator =
        NumeratorGraph.sum(
            spans, tolerance, outputs, (t, senone, share) -> targets[t][senone] += share);
    if (numerator == Double.NEGATIVE_INFINITY) {
      return Loss.NONE;
    }
    float[][] occupancies = new float[outputs.length][senones];
    double sequence = denominator.sum(outputs, occupancies) - numerator;
    double crossEntropy = 0;
    for (int t = 0; t < outputs.length; t++) {
      float[] scores = Arrays.copyOf(outputs[t], senones);
      sequence += DRIFT_PENALTY * Rows.dot(scores, scores) / 2;
      Frames.addScaled(occupancies[t], targets[t], -1);
      Frames.addScaled(occupancies[t], scores, DRIFT_PENALTY);
      System.arraycopy(occupancies[t], 0, gradient[t], 0, senones);

      float[] posteriors = Arrays.copyOfRange(outputs[t], senones, 2 * senones);
      crossEntropy -= Rows.dot(targets[t], posteriors);
      crossEntropy += Rows.softmax(posteriors);
      Frames.addScaled(posteriors, targets[t], -1);
      System.arraycopy(Rows.scale(posteriors, FRAME_WEIGHT), 0, gradient[t], senones, senones);
    }
    return new Loss(sequence + FRAME_WEIGHT * crossEntropy, crossEntropy, outputs.length);
  }
}
