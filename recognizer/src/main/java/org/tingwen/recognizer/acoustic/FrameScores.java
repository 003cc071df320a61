package org.tingwen.recognizer.acoustic;

/** The log likelihoods of one utterance. */
@FunctionalInterface
public interface FrameScores {
  float score(int frame, int senone);

  static FrameScores of(float[][] scores) {
    return (frame, senone) -> scores[frame][senone];
  }
}
