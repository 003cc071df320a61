package org.tingwen.recognizer.acoustic;

import java.util.List;
import java.util.function.Function;

/** Scores audio against senones. Safe to share between threads. */
public interface AcousticModel extends AutoCloseable {
  StateTying tying();

  /** Seconds from one row of scores to the next. */
  double frameSeconds();

  /** Log likelihoods as {@code [frame][senone]}, up to a constant for each frame. */
  float[][] score(float[] samples);

  /**
   * This model fitted to one speaker's utterances. The result needs no closing of its own.
   *
   * @param recognition takes scores to the senone heard in each frame, for a model that needs that
   */
  AcousticModel adaptedTo(List<float[]> utterances, Function<float[][], int[]> recognition);

  @Override
  default void close() {}
}
