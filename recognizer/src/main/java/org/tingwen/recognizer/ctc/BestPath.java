package org.tingwen.recognizer.ctc;

import java.util.Arrays;

/**
 * When each of some tokens was said: the likeliest path that spells them. Its states are a blank,
 * the first token, a blank, the second token, and so on to a last blank.
 */
final class BestPath {
  private final int[] starts;
  private final int[] ends;

  /** The tokens must be ones that a search of these posteriors found. */
  BestPath(Posteriors posteriors, int[] tokens, int blank) {
    int[] labels = new int[2 * tokens.length + 1];
    Arrays.setAll(labels, state -> state % 2 == 0 ? blank : tokens[state / 2]);
    byte[][] moves = new byte[posteriors.size()][labels.length];
    double[] scores = new double[labels.length];
    Arrays.fill(scores, 1, scores.length, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < moves.length; row++) {
      // Downwards, so that a state still sees the scores of the row before.
      for (int state = labels.length - 1; state >= 0; state--) {
        int move = bestMove(scores, labels, state);
        moves[row][state] = (byte) move;
        scores[state] = scores[state - move] + posteriors.logProbability(row, labels[state]);
      }
    }
    starts = new int[tokens.length];
    ends = new int[tokens.length];
    int state = labels.length - 1;
    state -= bestMove(scores, labels, state);
    for (int row = moves.length - 1; row >= 0; state -= moves[row--][state]) {
      if (state % 2 == 1) {
        starts[state / 2] = row;
        ends[state / 2] = Math.max(ends[state / 2], row + 1);
      }
    }
  }

  /** How many states back the best way in starts. A blank can be skipped between unlike tokens. */
  private static int bestMove(double[] scores, int[] labels, int state) {
    int move = state > 0 && scores[state - 1] > scores[state] ? 1 : 0;
    boolean skips = state > 1 && labels[state] != labels[state - 2];
    return skips && scores[state - 2] > scores[state - move] ? 2 : move;
  }

  /** The first row of the token at a position. */
  int start(int position) {
    return starts[position];
  }

  /** The row after its last. */
  int end(int position) {
    return ends[position];
  }
}
