package org.tingwen.recognizer.ctc;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The likely tokens of each output row, likeliest first. A CTC model is sure of most rows, so a few
 * candidates stand for tens of thousands of scores.
 */
record Posteriors(List<List<Candidate>> rows, int tokenCount) {
  /** A token this far below the best, in log probability, is out of any adaptation's reach. */
  private static final float WIDTH = 12;

  private static final int MOST_CANDIDATES = 16;

  /** Tokens further below the best than this add nothing that matters to the softmax's sum. */
  private static final float NEGLIGIBLE = 18;

  record Candidate(int token, double logProbability) {}

  /** From the rest of a buffer, which holds logits or log probabilities row by row. */
  static Posteriors of(FloatBuffer scores, int tokenCount) throws IOException {
    List<List<Candidate>> rows = new ArrayList<>();
    float[] row = new float[tokenCount];
    while (scores.hasRemaining()) {
      scores.get(row);
      rows.add(candidates(row));
    }
    return new Posteriors(rows, tokenCount);
  }

  private static List<Candidate> candidates(float[] scores) throws IOException {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    if (!Float.isFinite(best)) {
      throw new IOException("the model gives scores that are not numbers");
    }
    double sum = 0;
    List<Candidate> near = new ArrayList<>();
    for (int token = 0; token < scores.length; token++) {
      float score = scores[token] - best;
      if (score > -NEGLIGIBLE) {
        sum += Math.exp(score);
        if (score > -WIDTH) {
          near.add(new Candidate(token, score));
        }
      }
    }
    double logSum = Math.log(sum);
    return near.stream()
        .sorted(Comparator.comparingDouble(Candidate::logProbability).reversed())
        .limit(MOST_CANDIDATES)
        .map(candidate -> new Candidate(candidate.token, candidate.logProbability - logSum))
        .toList();
  }

  int size() {
    return rows.size();
  }

  Posteriors slice(int from, int to) {
    return new Posteriors(rows.subList(from, to), tokenCount);
  }

  /** Minus infinity for a token that is no candidate. */
  double logProbability(int row, int token) {
    for (Candidate candidate : rows.get(row)) {
      if (candidate.token == token) {
        return candidate.logProbability;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }
}
