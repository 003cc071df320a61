package org.tingwen.recognizer.audio;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into utterances of at most 20 seconds, holding no more than that in memory. It cuts
 * at every long pause and leaves the pause out; where there is none, at the quietest moment.
 */
public final class PauseCutter {
  /** Samples in a step, the unit of the lengths below: 10 ms. */
  private static final int STEP = SampleSource.RATE / 100;

  private static final int LONGEST = 2000;
  private static final int SHORTEST_FORCED = 800;
  private static final int LONG_PAUSE = 150;
  private static final int MARGIN = 30;
  private static final int LEAST_SOUND = 12;

  /** Sound is this many decibels above the background, and within the range below the peak. */
  private static final double ABOVE_BACKGROUND = 4;

  private static final double RANGE = 50;

  private final SampleSource source;
  private final float[] window = new float[LONGEST * STEP];
  private int filled;
  private long windowStart;

  public PauseCutter(SampleSource source) {
    this.source = source;
  }

  /** The next utterance, or null at the end. */
  public @Nullable Utterance next() throws IOException {
    while (true) {
      filled += source.read(window, filled, window.length - filled);
      boolean last = filled < window.length;
      double[] levels = levels();
      BitSet sound = sound(levels);
      if (last && sound.isEmpty()) {
        return null;
      }
      int lead = (sound.isEmpty() ? levels.length : sound.nextSetBit(0)) - MARGIN;
      if (!last && lead > LONG_PAUSE) {
        discard(lead);
        continue;
      }
      int start = Math.max(0, lead);
      int end = end(levels, sound, last);
      var utterance =
          new Utterance(
              (double) (windowStart + (long) start * STEP) / SampleSource.RATE,
              Arrays.copyOfRange(window, start * STEP, end * STEP));
      discard(end);
      if (sound.get(start, end).cardinality() >= LEAST_SOUND) {
        return utterance;
      }
    }
  }

  private void discard(int steps) {
    filled -= steps * STEP;
    windowStart += (long) steps * STEP;
    System.arraycopy(window, steps * STEP, window, 0, filled);
  }

  /** Decibels around each step, of the first difference so that hum and rumble count little. */
  private double[] levels() {
    double[] energies = new double[filled / STEP];
    for (int step = 0; step < energies.length; step++) {
      float energy = 0;
      for (int i = step * STEP + 1; i < (step + 1) * STEP; i++) {
        float change = window[i] - 0.95f * window[i - 1];
        energy += change * change;
      }
      energies[step] = energy / STEP;
    }
    double[] levels = new double[energies.length];
    Arrays.setAll(levels, step -> 10 * Math.log10(meanAround(energies, step, 2) + 1e-11));
    return levels;
  }

  private static BitSet sound(double[] levels) {
    var sound = new BitSet();
    if (levels.length > 0) {
      double[] sorted = levels.clone();
      Arrays.sort(sorted);
      double threshold =
          Math.max(
              sorted[sorted.length / 20] + ABOVE_BACKGROUND, sorted[sorted.length - 1] - RANGE);
      for (int step = 0; step < levels.length; step++) {
        sound.set(step, levels[step] > threshold);
      }
    }
    return sound;
  }

  private static int end(double[] levels, BitSet sound, boolean last) {
    int resumed = sound.nextSetBit(0);
    while (resumed >= 0) {
      int pause = sound.nextClearBit(resumed);
      resumed = sound.nextSetBit(pause);
      if ((resumed < 0 ? levels.length : resumed) - pause >= LONG_PAUSE) {
        return pause + MARGIN;
      }
    }
    if (last) {
      return levels.length;
    }
    return IntStream.range(SHORTEST_FORCED, levels.length - MARGIN)
        .boxed()
        .min(Comparator.comparingDouble(step -> meanAround(levels, step, MARGIN / 2)))
        .orElseThrow();
  }

  private static double meanAround(double[] values, int centre, int reach) {
    int from = Math.max(0, centre - reach);
    int to = Math.min(values.length, centre + reach + 1);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }
}
