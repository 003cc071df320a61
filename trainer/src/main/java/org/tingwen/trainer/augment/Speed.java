package org.tingwen.trainer.augment;

/** Plays audio faster or slower, which moves pitch and formants alike. */
final class Speed {
  private static final int REACH = 8;
  private static final int PHASES = 64;

  private Speed() {}

  /** The result is {@code factor} times as fast. */
  static float[] change(float[] samples, double factor) {
    float[][] filters = filters(Math.min(1, 1 / factor));
    float[] changed = new float[(int) (samples.length / factor)];
    float[] padded = new float[samples.length + 2 * REACH + 1];
    System.arraycopy(samples, 0, padded, REACH, samples.length);
    for (int i = 0; i < changed.length; i++) {
      double position = i * factor;
      int first = (int) position;
      float[] filter = filters[(int) ((position - first) * PHASES)];
      float even = 0;
      float odd = 0;
      for (int tap = 0; tap < 2 * REACH; tap += 2) {
        even += filter[tap] * padded[first + tap + 1];
        odd += filter[tap + 1] * padded[first + tap + 2];
      }
      changed[i] = even + odd;
    }
    return changed;
  }

  /** A windowed sinc for each fractional position; the cutoff is a share of the Nyquist rate. */
  private static float[][] filters(double cutoff) {
    float[][] filters = new float[PHASES][2 * REACH];
    for (int phase = 0; phase < PHASES; phase++) {
      for (int tap = 0; tap < 2 * REACH; tap++) {
        double distance = Math.PI * (tap + 1 - REACH - (phase + 0.5) / PHASES);
        filters[phase][tap] =
            (float) (Math.sin(cutoff * distance) / distance * (1 + Math.cos(distance / REACH)) / 2);
      }
    }
    return filters;
  }
}
