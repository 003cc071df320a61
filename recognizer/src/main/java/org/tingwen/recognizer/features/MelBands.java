package org.tingwen.recognizer.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.tingwen.recognizer.audio.SampleSource;

/** The power of a 25 ms frame in triangular bands, evenly spaced on the mel scale. */
final class MelBands {
  /** Samples in a frame. */
  static final int FRAME = 400;

  static final int FFT_SIZE = 512;
  static final float PRE_EMPHASIS = 0.97f;

  private final FloatFFT_1D fft = new FloatFFT_1D(FFT_SIZE);
  private final float[] taper = new float[FRAME];
  private final double[] centres;
  private final int[] firstBins;
  private final float[][] weights;

  MelBands(Window window, int bands, double lowestHertz, double highestHertz) {
    this(window, bands, lowestHertz, highestHertz, 1);
  }

  /** The warp multiplies frequencies before they are put into bands. */
  MelBands(Window window, int bands, double lowestHertz, double highestHertz, double warp) {
    centres = new double[bands];
    for (int i = 0; i < FRAME; i++) {
      taper[i] = (float) window.weight(i, FRAME);
    }
    firstBins = new int[bands];
    weights = new float[bands][];
    double spacing = (mel(highestHertz) - mel(lowestHertz)) / (bands + 1);
    for (int band = 0; band < bands; band++) {
      double centre = mel(lowestHertz) + (band + 1) * spacing;
      centres[band] = 700 * Math.expm1(centre / 1127);
      int[] bins =
          IntStream.range(1, FFT_SIZE / 2)
              .filter(bin -> Math.abs(melOfBin(bin, warp) - centre) < spacing)
              .toArray();
      firstBins[band] = bins[0];
      weights[band] = new float[bins.length];
      for (int i = 0; i < bins.length; i++) {
        weights[band][i] = (float) (1 - Math.abs(melOfBin(bins[i], warp) - centre) / spacing);
      }
    }
  }

  private static double mel(double hertz) {
    return 1127 * Math.log1p(hertz / 700);
  }

  /** Above a knee the warp eases off, so that the highest frequency stays where it is. */
  private static double melOfBin(int bin, double warp) {
    double hertz = (double) bin * SampleSource.RATE / FFT_SIZE;
    double highest = SampleSource.RATE / 2.0;
    double knee = 0.85 * highest / Math.max(1, warp);
    double moved = hertz < knee ? hertz : knee * (highest - hertz) / (highest - knee);
    return mel(hertz + (warp - 1) * moved);
  }

  double centreHertz(int band) {
    return centres[band];
  }

  int count() {
    return weights.length;
  }

  /**
   * Fills in the energy of each band and returns their total.
   *
   * @param buffer of {@link #FFT_SIZE}, with the frame at its start; it is overwritten
   */
  float measure(float[] buffer, float[] energies) {
    Arrays.fill(buffer, FRAME, FFT_SIZE, 0);
    for (int i = 0; i < FRAME; i++) {
      buffer[i] *= taper[i];
    }
    fft.realForward(buffer);
    float total = 0;
    for (int band = 0; band < energies.length; band++) {
      float energy = 0;
      int real = 2 * firstBins[band];
      for (float weight : weights[band]) {
        energy += weight * (buffer[real] * buffer[real] + buffer[real + 1] * buffer[real + 1]);
        real += 2;
      }
      energies[band] = energy;
      total += energy;
    }
    return total;
  }
}
