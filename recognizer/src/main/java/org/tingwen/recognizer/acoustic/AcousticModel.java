package org.tingwen.recognizer.acoustic;

/** Scores audio against senones. Safe to share between threads. */
public interface AcousticModel extends AutoCloseable {
  StateTying tying();

  /** Seconds from one row of scores to the next. */
  double frameSeconds();

  /** Log likelihoods as {@code [frame][senone]}, up to a constant for each frame. */
  float[][] score(float[] samples);

  @Override
  default void close() {}
}
