package org.tingwen.recognizer.features;

/**
 * The pitch contour of an utterance: the smoothest path through the lag correlations. Unvoiced
 * frames get a pitch too, carried over from their neighbours, and a low voicing.
 */
public final class Pitch {
  /** Voicing, log pitch relative to the utterance's, and its slope. */
  public static final int FEATURES = 3;

  private static final int LAGS = LagCorrelations.LAGS;

  /** The cost of a jump, per unit of log lag, against a correlation of 1 a frame. */
  private static final float JUMP_COST = 1.5f;

  /** Discounts long lags, since a voice also correlates at twice its period. */
  private static final float DISCOUNT_PER_LAG = 12f / LagCorrelations.RATE;

  private final float[] logHertz;
  private final float[] voicing;

  public Pitch(float[] samples) {
    var correlations = new LagCorrelations(samples);
    int[] lags = bestLags(correlations);
    logHertz = new float[lags.length];
    voicing = new float[lags.length];
    double ballast = 0.01 * correlations.meanEnergy();
    for (int t = 0; t < lags.length; t++) {
      int lag = Math.max(1, Math.min(LAGS - 2, lags[t]));
      float before = correlations.correlation(t, lag - 1, ballast);
      float after = correlations.correlation(t, lag + 1, ballast);
      voicing[t] = correlations.correlation(t, lag, ballast);
      // The peak of the parabola through the three: whole lags are too coarse for high voices.
      float curvature = Math.max(2 * voicing[t] - before - after, 1e-3f);
      float shift = Math.max(-0.6f, Math.min(0.6f, (after - before) / (2 * curvature)));
      logHertz[t] =
          (float) Math.log(LagCorrelations.RATE / (LagCorrelations.SHORTEST_LAG + lag + shift));
    }
  }

  private static int[] bestLags(LagCorrelations correlations) {
    float[] stepCosts = new float[LAGS];
    for (int lag = 0; lag < LAGS; lag++) {
      stepCosts[lag] = JUMP_COST * (float) Math.log1p(1.0 / (LagCorrelations.SHORTEST_LAG + lag));
    }
    double ballast = 0.1 * correlations.meanEnergy();
    byte[][] origins = new byte[correlations.frames()][LAGS];
    float[] scores = new float[LAGS];
    for (int t = 0; t < origins.length; t++) {
      jump(scores, stepCosts, origins[t]);
      for (int lag = 0; lag < LAGS; lag++) {
        scores[lag] += correlations.correlation(t, lag, ballast) * (1 - DISCOUNT_PER_LAG * lag);
      }
    }
    int lag = 0;
    for (int other = 1; other < LAGS; other++) {
      lag = scores[other] > scores[lag] ? other : lag;
    }
    int[] lags = new int[origins.length];
    for (int t = lags.length - 1; t >= 0; t--) {
      lags[t] = lag;
      lag = origins[t][lag];
    }
    return lags;
  }

  /**
   * Gives each lag its best predecessor. Costs add up along a jump, so two sweeps find them all.
   */
  private static void jump(float[] scores, float[] stepCosts, byte[] origins) {
    for (int lag = 1; lag < LAGS; lag++) {
      float arriving = scores[lag - 1] - stepCosts[lag - 1];
      origins[lag] = arriving > scores[lag] ? origins[lag - 1] : (byte) lag;
      scores[lag] = Math.max(scores[lag], arriving);
    }
    for (int lag = LAGS - 2; lag >= 0; lag--) {
      float arriving = scores[lag + 1] - stepCosts[lag];
      if (arriving > scores[lag]) {
        scores[lag] = arriving;
        origins[lag] = origins[lag + 1];
      }
    }
  }

  public int frames() {
    return voicing.length;
  }

  public double hertz(int frame) {
    return Math.exp(logHertz[frame]);
  }

  public boolean isVoiced(int frame) {
    return voicing[frame] > 0.55;
  }

  /** The geometric mean of the pitch, counting frames by how clearly they are voiced. */
  public double typicalHertz() {
    double sum = 0;
    double total = 0;
    for (int t = 0; t < voicing.length; t++) {
      double weight = Math.pow(Math.max(voicing[t], 0.01), 4);
      sum += weight * logHertz[t];
      total += weight;
    }
    return Math.exp(sum / total);
  }

  /** The {@link #FEATURES}, each scaled to a spread of about 1. */
  public float[][] features() {
    float typical = (float) Math.log(typicalHertz());
    float[][] features = new float[voicing.length][];
    for (int t = 0; t < features.length; t++) {
      float slope = logHertz[Math.min(t + 2, features.length - 1)] - logHertz[Math.max(t - 2, 0)];
      features[t] =
          new float[] {
            3 * voicing[t] - 1.5f, softLimit(5 * (logHertz[t] - typical)), softLimit(15 * slope)
          };
    }
    return features;
  }

  /** Keeps an octave error from dwarfing the tones. */
  private static float softLimit(float value) {
    return value / (float) Math.sqrt(1 + value * value / 9);
  }
}
