package org.tingwen.trainer.neural;

/** The probability of being in each senone at each frame, given a set of paths. */
@FunctionalInterface
interface Occupancy {
  void add(int frame, int senone, float probability);
}
