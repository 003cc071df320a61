package org.tingwen.recognizer.search;

import java.util.Arrays;

/**
 * The words that could end in the present frame, before they are pruned. Reused like {@link
 * Tokens}.
 */
final class WordEnds {
  int size;
  int[] tokens = new int[1024];
  int[] entries = new int[1024];
  float[] scores = new float[1024];
  float[] languageScores = new float[1024];
  float best;

  void clear() {
    size = 0;
    best = Float.NEGATIVE_INFINITY;
  }

  void add(int token, int entry, float score, float languageScore) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * size);
      entries = Arrays.copyOf(entries, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
      languageScores = Arrays.copyOf(languageScores, 2 * size);
    }
    tokens[size] = token;
    entries[size] = entry;
    scores[size] = score;
    languageScores[size++] = languageScore;
    best = Math.max(best, score);
  }
}
