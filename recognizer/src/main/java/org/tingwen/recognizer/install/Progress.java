package org.tingwen.recognizer.install;

/** Hears how an installation is going. It is called often, on the installing thread. */
@FunctionalInterface
public interface Progress {
  /** What an installation does, in order. Not every source needs every step. */
  enum Step {
    DOWNLOADING,
    UNPACKING,
    CHECKING
  }

  /** Bytes done of the step's total, which is 0 if it is not known. */
  void at(Step step, long done, long total);
}
