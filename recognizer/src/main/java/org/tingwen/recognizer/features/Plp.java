package org.tingwen.recognizer.features;

/**
 * Perceptual linear prediction (PLP; Hermansky, 1990): the cepstra of an all-pole fit to the cube
 * root of a mel spectrum. The first follows the loudness. Safe to share between threads.
 */
public final class Plp {
  public static final int CEPSTRA = 13;

  private static final int BANDS = 24;
  private static final int POLES = 16;
  private static final float[][] COSINES = FilterBank.cosines(BANDS, POLES + 1);

  private final FilterBank bank;
  private final float[] logSensitivities = new float[BANDS];

  /** The warp multiplies all frequencies: above 1 it shortens the vocal tract. */
  public Plp(double warp) {
    bank = new FilterBank(BANDS, warp);
    for (int band = 0; band < BANDS; band++) {
      logSensitivities[band] = (float) Math.log(equalLoudness(bank.centreHertz(band)));
    }
  }

  private static double equalLoudness(double hertz) {
    double square = hertz * hertz;
    return Math.pow(square / (square + 1.6e5), 2) * (square + 1.44e6) / (square + 9.61e6);
  }

  public float[][] cepstra(float[] samples) {
    float[][] frames = bank.logEnergies(samples);
    for (int t = 0; t < frames.length; t++) {
      for (int band = 0; band < BANDS; band++) {
        frames[t][band] = (float) Math.exp((frames[t][band] + logSensitivities[band]) / 3);
      }
      frames[t] = allPoleCepstra(Frames.project(frames[t], COSINES));
    }
    return frames;
  }

  /** By the Levinson-Durbin recursion. */
  static float[] allPoleCepstra(float[] autocorrelation) {
    double[] predictor = new double[autocorrelation.length];
    double error = autocorrelation[0];
    for (int order = 1; order < predictor.length; order++) {
      double residual = autocorrelation[order];
      for (int lag = 1; lag < order; lag++) {
        residual -= predictor[lag] * autocorrelation[order - lag];
      }
      double reflection = residual / error;
      for (int low = 1, high = order - 1; low <= high; low++, high--) {
        double atLow = predictor[low] - reflection * predictor[high];
        predictor[high] -= reflection * predictor[low];
        predictor[low] = atLow;
      }
      predictor[order] = reflection;
      error *= 1 - reflection * reflection;
    }
    float[] cepstra = new float[CEPSTRA];
    cepstra[0] = (float) Math.log(error);
    for (int n = 1; n < CEPSTRA; n++) {
      double sum = 0;
      for (int k = 1; k < n; k++) {
        sum += k * cepstra[k] * predictor[n - k];
      }
      cepstra[n] = (float) (predictor[n] + sum / n);
    }
    return cepstra;
  }
}
