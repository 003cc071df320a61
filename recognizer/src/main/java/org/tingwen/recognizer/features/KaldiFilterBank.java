package org.tingwen.recognizer.features;

/** Log mel energies by Kaldi's conventions, on which pretrained models depend. No dither. */
public final class KaldiFilterBank {
  public static final int BANDS = 80;
  private static final double LOWEST_HERTZ = 20;
  private static final float FLOOR = Math.ulp(1f);

  /**
   * What differs between models.
   *
   * @param fullScale what a sample of 1 is taken for: 1, or 32768 as in a 16-bit file
   * @param snipEdges whether frames lie wholly within the samples; if not, they are centred on
   *     their steps, and the samples are mirrored at both ends
   */
  public record Options(Window window, float fullScale, double highestHertz, boolean snipEdges) {}

  private final Options options;
  private final MelBands bands;

  public KaldiFilterBank(Options options) {
    this.options = options;
    bands = new MelBands(options.window, BANDS, LOWEST_HERTZ, options.highestHertz);
  }

  public float[][] logEnergies(float[] samples) {
    int frames =
        options.snipEdges
            ? Math.max(0, samples.length - MelBands.FRAME + Frames.STEP) / Frames.STEP
            : (samples.length + Frames.STEP / 2) / Frames.STEP;
    int overhang = options.snipEdges ? 0 : (MelBands.FRAME - Frames.STEP) / 2;
    float[][] energies = new float[frames][BANDS];
    float[] buffer = new float[MelBands.FFT_SIZE];
    for (int t = 0; t < frames; t++) {
      cutFrame(samples, t * Frames.STEP - overhang, buffer);
      bands.measure(buffer, energies[t]);
      for (int band = 0; band < BANDS; band++) {
        energies[t][band] = (float) Math.log(Math.max(FLOOR, energies[t][band]));
      }
    }
    return energies;
  }

  /** Removes the mean and pre-emphasizes, both within the frame alone. */
  private void cutFrame(float[] samples, int start, float[] frame) {
    float sum = 0;
    for (int i = 0; i < MelBands.FRAME; i++) {
      frame[i] = options.fullScale * samples[mirrored(start + i, samples.length)];
      sum += frame[i];
    }
    float mean = sum / MelBands.FRAME;
    for (int i = MelBands.FRAME - 1; i >= 0; i--) {
      frame[i] = frame[i] - mean - MelBands.PRE_EMPHASIS * (frame[Math.max(0, i - 1)] - mean);
    }
  }

  private static int mirrored(int index, int length) {
    if (index >= 0 && index < length) {
      return index;
    }
    return mirrored(index < 0 ? -index - 1 : 2 * length - 1 - index, length);
  }
}
