package org.tingwen.indexer.statistics;

/**
 * How often a term occurs in a story, as the integer that Lucene keeps for a frequency. Whole
 * counts are kept exactly. A count below 1, which comes of a recognizer's doubt, is kept in
 * sixteenths.
 */
public final class Counts {
  private static final int STEPS = 16;

  private static final float[] DAMPED = new float[256];

  static {
    for (int frequency = 0; frequency < DAMPED.length; frequency++) {
      DAMPED[frequency] = (float) damp(decode(frequency));
    }
  }

  private Counts() {}

  /** The count that a frequency stands for; 0 stands for 0. */
  public static double decode(int frequency) {
    return frequency < STEPS ? (double) frequency / STEPS : frequency - STEPS + 1;
  }

  /** The weight of a count: 1 + ln count, continued below 1 by its tangent, the count itself. */
  public static double damp(double count) {
    return count <= 1 ? count : 1 + Math.log(count);
  }

  /** The {@linkplain #damp weight} of the count that a frequency stands for. */
  public static float damped(int frequency) {
    return frequency < DAMPED.length ? DAMPED[frequency] : (float) damp(decode(frequency));
  }

  /** The frequency for a count, which is 0 if the count is too small to keep. */
  public static int encode(double count) {
    return (int) (count < 1 ? Math.round(count * STEPS) : Math.round(count) + STEPS - 1);
  }
}
