package org.tingwen.recognizer.features;

/** Log mel energies as our own models take them, with a floor that follows the loudness. */
final class FilterBank {
  private static final double LOWEST_HERTZ = 60;
  private static final double HIGHEST_HERTZ = 7600;

  /** Added to each energy, as a share of the mean, so that digital silence is merely quiet. */
  private static final double FLOOR = 1e-6;

  private final MelBands bands;

  FilterBank(int bands) {
    this(bands, 1);
  }

  FilterBank(int bands, double warp) {
    this.bands = new MelBands(Window.HAMMING, bands, LOWEST_HERTZ, HIGHEST_HERTZ, warp);
  }

  double centreHertz(int band) {
    return bands.centreHertz(band);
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

  float[][] logEnergies(float[] samples) {
    int overhang = (MelBands.FRAME - Frames.STEP) / 2;
    float[] emphasized = new float[samples.length + MelBands.FRAME];
    for (int i = 1; i < samples.length; i++) {
      emphasized[overhang + i] = samples[i] - MelBands.PRE_EMPHASIS * samples[i - 1];
    }
    float[][] energies = new float[samples.length / Frames.STEP][bands.count()];
    float[] buffer = new float[MelBands.FFT_SIZE];
    double total = 0;
    for (int t = 0; t < energies.length; t++) {
      System.arraycopy(emphasized, t * Frames.STEP, buffer, 0, MelBands.FRAME);
      total += bands.measure(buffer, energies[t]);
    }
    double floor = FLOOR * total / Math.max(1, energies.length * bands.count()) + 1e-20;
    for (float[] frame : energies) {
      for (int band = 0; band < frame.length; band++) {
        frame[band] = (float) Math.log(frame[band] + floor);
      }
    }
    return energies;
  }
}
