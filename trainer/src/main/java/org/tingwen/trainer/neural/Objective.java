package org.tingwen.trainer.neural;

import java.util.List;

/**
 * What training minimizes. The sequence head gets lattice-free maximum mutual information: the log
 * likelihood of all rival paths less that of the transcript's. The frame head gets cross-entropy
 * against the transcript's occupancies, which steadies the layers below.
 *
 * @param tolerance by how many frames of 10 ms a boundary may move from the alignment
 */
record Objective(RivalPaths rivals, double tolerance) {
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

  /** Adds the gradient for one utterance; nothing if its senones do not fit into its frames. */
  Loss evaluate(List<Span> spans, float[][] outputs, float[][] gradient) {
    int senones = outputs[0].length / 2;
    double transcript =
        TranscriptPaths.sum(
            spans,
            tolerance,
            outputs,
            (t, senone, probability) -> {
              gradient[t][senone] -= probability;
              gradient[t][senones + senone] -= FRAME_WEIGHT * probability;
            });
    if (transcript == Double.NEGATIVE_INFINITY) {
      return Loss.NONE;
    }
    double sequence = rivals.sum(outputs, gradient) - transcript;
    double crossEntropy = 0;
    double[] exponentials = new double[senones];
    for (int t = 0; t < outputs.length; t++) {
      crossEntropy += addFrameGradient(outputs[t], gradient[t], exponentials);
      sequence += addDriftGradient(outputs[t], gradient[t], senones);
    }
    return new Loss(sequence + FRAME_WEIGHT * crossEntropy, crossEntropy, outputs.length);
  }

  /** The gradient holds the weighted, negated targets on entry. Returns the cross-entropy. */
  private static double addFrameGradient(float[] output, float[] gradient, double[] exponentials) {
    int senones = exponentials.length;
    float largest = RivalPaths.exponentiate(output, senones, exponentials);
    double sum = 0;
    for (double exponential : exponentials) {
      sum += exponential;
    }
    float weightedTarget = 0;
    double scale = FRAME_WEIGHT / sum;
    for (int i = 0; i < senones; i++) {
      weightedTarget -= gradient[senones + i] * output[senones + i];
      gradient[senones + i] += (float) (scale * exponentials[i]);
    }
    return largest + Math.log(sum) - weightedTarget / FRAME_WEIGHT;
  }

  private static double addDriftGradient(float[] output, float[] gradient, int senones) {
    float squares = 0;
    for (int i = 0; i < senones; i++) {
      squares += output[i] * output[i];
      gradient[i] += DRIFT_PENALTY * output[i];
    }
    return DRIFT_PENALTY * squares / 2;
  }
}
