package org.tingwen.recognizer.features;

import org.tingwen.recognizer.audio.SampleSource;

/** How much each 30 ms of the low band of a signal resembles itself one candidate period later. */
final class LagCorrelations {
  private static final int DECIMATION = 4;

  /** The rate at which lags are counted. */
  static final int RATE = SampleSource.RATE / DECIMATION;

  static final int SHORTEST_LAG = 8;
  static final int LAGS = 62;

  private static final int STEP = Frames.STEP / DECIMATION;
  private static final int WINDOW = 3 * STEP;

  /** Zeros before the signal, so that a window and its typical lagged copy centre on the frame. */
  private static final int LEAD = STEP + 12;

  private static final float[] LOW_PASS = lowPass(1100, 12);

  /** products[step][lag]: the sum over one step of each sample times the lagged sample. */
  private final float[][] products;

  private final double[] energyBefore;

  LagCorrelations(float[] samples) {
    int steps = samples.length / Frames.STEP + 2;
    float[] low = lowBand(samples, steps * STEP + SHORTEST_LAG + LAGS + LEAD);
    energyBefore = new double[low.length + 1];
    for (int i = 0; i < low.length; i++) {
      energyBefore[i + 1] = energyBefore[i] + (double) low[i] * low[i];
    }
    products = new float[steps][LAGS];
    for (int step = 0; step < steps; step++) {
      correlate(low, step * STEP, products[step]);
    }
  }

  /** Two lags a turn: the sums are independent, so the processor overlaps them. */
  private static void correlate(float[] low, int start, float[] sums) {
    for (int lag = 0; lag < LAGS; lag += 2) {
      float even = 0;
      float odd = 0;
      for (int i = start; i < start + STEP; i++) {
        even += low[i] * low[i + SHORTEST_LAG + lag];
        odd += low[i] * low[i + SHORTEST_LAG + lag + 1];
      }
      sums[lag] = even;
      sums[lag + 1] = odd;
    }
  }

  private static float[] lowPass(double hertz, int reach) {
    float[] taps = new float[2 * reach + 1];
    for (int i = -reach; i <= reach; i++) {
      double phase = 2 * Math.PI * hertz * i / SampleSource.RATE;
      double sinc = i == 0 ? 1 : Math.sin(phase) / phase;
      taps[i + reach] = (float) (sinc * (1 + Math.cos(Math.PI * i / (reach + 1))));
    }
    return taps;
  }

  private static float[] lowBand(float[] samples, int length) {
    float[] low = new float[length];
    int reach = LOW_PASS.length / 2;
    float drift = 0;
    for (int centre = reach; centre + reach < samples.length; centre += DECIMATION) {
      float sum = 0;
      for (int tap = 0; tap < LOW_PASS.length; tap++) {
        sum += LOW_PASS[tap] * samples[centre - reach + tap];
      }
      // Rumble below the voice would correlate at every lag. The constant keeps the running mean
      // of digital silence out of the slow denormal range.
      drift += 0.1f * (sum - drift) + 1e-12f;
      low[LEAD + centre / DECIMATION] = sum - drift;
    }
    return low;
  }

  int frames() {
    return products.length - 2;
  }

  /** The mean energy of a window over the whole signal. */
  double meanEnergy() {
    return energyBefore[energyBefore.length - 1] * WINDOW / energyBefore.length;
  }

  /** From -1 to 1. Windows with less energy than {@code ballast} tend to 0. */
  float correlation(int frame, int lag, double ballast) {
    float product = products[frame][lag] + products[frame + 1][lag] + products[frame + 2][lag];
    double energies = energy(frame * STEP) * energy(frame * STEP + SHORTEST_LAG + lag);
    return product / (float) Math.sqrt(energies + ballast * ballast + 1e-30);
  }

  private double energy(int start) {
    return energyBefore[start + WINDOW] - energyBefore[start];
  }
}
