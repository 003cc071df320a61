package org.tingwen.recognizer.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.tingwen.recognizer.audio.SampleSource;

/** Log energies of 25 ms frames in triangular bands, evenly spaced on the mel scale. */
final class FilterBank {
  private static final int WINDOW = 400;
  private static final int FFT_SIZE = 512;
  private static final double LOWEST_HERTZ = 60;
  private static final double HIGHEST_HERTZ = 7600;
  private static final float PRE_EMPHASIS = 0.97f;

  /** Added to each energy, as a share of the mean, so that digital silence is merely quiet. */
  private static final double FLOOR = 1e-6;

  private final FloatFFT_1D fft = new FloatFFT_1D(FFT_SIZE);
  private final float[] hamming = new float[WINDOW];
  private final int[] firstBins;
  private final float[][] weights;

  FilterBank(int bands) {
    for (int i = 0; i < WINDOW; i++) {
      hamming[i] = (float) (0.54 - 0.46 * Math.cos(2 * Math.PI * i / (WINDOW - 1)));
    }
    firstBins = new int[bands];
    weights = new float[bands][];
    double spacing = (mel(HIGHEST_HERTZ) - mel(LOWEST_HERTZ)) / (bands + 1);
    for (int band = 0; band < bands; band++) {
      double centre = mel(LOWEST_HERTZ) + (band + 1) * spacing;
      int[] bins =
          IntStream.range(1, FFT_SIZE / 2)
              .filter(bin -> Math.abs(melOfBin(bin) - centre) < spacing)
              .toArray();
      firstBins[band] = bins[0];
      weights[band] = new float[bins.length];
      for (int i = 0; i < bins.length; i++) {
        weights[band][i] = (float) (1 - Math.abs(melOfBin(bins[i]) - centre) / spacing);
      }
    }
  }

  /** The matrix that takes log energies to their first cepstra. */
  static float[][] cosines(int bands, int cepstra) {
    float[][] cosines = new float[bands][cepstra];
    for (int band = 0; band < bands; band++) {
      for (int order = 0; order < cepstra; order++) {
        cosines[band][order] = (float) Math.cos(Math.PI * order * (band + 0.5) / bands);
      }
    }
    return cosines;
  }

  private static double mel(double hertz) {
    return 1127 * Math.log1p(hertz / 700);
  }

  private static double melOfBin(int bin) {
    return mel((double) bin * SampleSource.RATE / FFT_SIZE);
  }

  float[][] logEnergies(float[] samples) {
    int overhang = (WINDOW - Frames.STEP) / 2;
    float[] emphasized = new float[samples.length + WINDOW];
    for (int i = 1; i < samples.length; i++) {
      emphasized[overhang + i] = samples[i] - PRE_EMPHASIS * samples[i - 1];
    }
    float[][] energies = new float[samples.length / Frames.STEP][weights.length];
    float[] spectrum = new float[FFT_SIZE];
    double total = 0;
    for (int t = 0; t < energies.length; t++) {
      System.arraycopy(emphasized, t * Frames.STEP, spectrum, 0, WINDOW);
      Arrays.fill(spectrum, WINDOW, FFT_SIZE, 0);
      for (int i = 0; i < WINDOW; i++) {
        spectrum[i] *= hamming[i];
      }
      fft.realForward(spectrum);
      total += sumBands(spectrum, energies[t]);
    }
    double floor = FLOOR * total / Math.max(1, energies.length * weights.length) + 1e-20;
    for (float[] frame : energies) {
      for (int band = 0; band < frame.length; band++) {
        frame[band] = (float) Math.log(frame[band] + floor);
      }
    }
    return energies;
  }

  /** Fills in the energy of each band and returns their total. */
  private float sumBands(float[] spectrum, float[] energies) {
    float total = 0;
    for (int band = 0; band < energies.length; band++) {
      float energy = 0;
      int real = 2 * firstBins[band];
      for (float weight : weights[band]) {
        energy +=
            weight * (spectrum[real] * spectrum[real] + spectrum[real + 1] * spectrum[real + 1]);
        real += 2;
      }
      energies[band] = energy;
      total += energy;
    }
    return total;
  }
}
