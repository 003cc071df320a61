package org.tingwen.recognizer.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The input of the neural model: log filter-bank energies, then pitch. */
public final class NeuralFeatures {
  public static final int BANDS = 64;
  public static final int WIDTH = BANDS + Pitch.FEATURES;

  /** Frames of 10 ms in one frame of the network. */
  public static final int STACK = 3;

  static final FilterBank FILTER_BANK = new FilterBank(BANDS);

  /** Brings log energies to a spread of about 1. */
  private static final float SCALE = 0.3f;

  /** An utterance's own spectrum and its speaker's count alike when it has this many frames. */
  private static final float SPEAKER_FRAMES = 400;

  private NeuralFeatures() {}

  /** The mean spectrum of a speaker's utterances. */
  public static float[] speakerMean(List<float[]> utterances) {
    float total = (float) utterances.stream().mapToLong(samples -> samples.length).sum();
    float[] mean = new float[BANDS];
    for (float[] samples : utterances) {
      Frames.addScaled(mean, loudMean(FILTER_BANK.logEnergies(samples)), samples.length / total);
    }
    return mean;
  }

  /** Frames of 10 ms, each band relative to its mean over the louder frames. */
  public static float[][] extract(float[] samples) {
    float[][] frames = FILTER_BANK.logEnergies(samples);
    return relativeTo(loudMean(frames), frames, samples);
  }

  /**
   * The same, but a short utterance, whose mean says more about its vowels than about its channel,
   * takes the shape of the mean from its speaker. The level stays its own.
   */
  public static float[][] extract(float[] samples, float[] speakerMean) {
    float[][] frames = FILTER_BANK.logEnergies(samples);
    float[] mean = loudMean(frames);
    float louder = level(mean) - level(speakerMean);
    float share = SPEAKER_FRAMES / (SPEAKER_FRAMES + frames.length);
    for (int band = 0; band < BANDS; band++) {
      mean[band] += share * (speakerMean[band] + louder - mean[band]);
    }
    return relativeTo(mean, frames, samples);
  }

  private static float level(float[] energies) {
    float level = 0;
    for (float energy : energies) {
      level += energy / BANDS;
    }
    return level;
  }

  private static float[][] relativeTo(float[] mean, float[][] frames, float[] samples) {
    for (float[] frame : frames) {
      for (int band = 0; band < BANDS; band++) {
        frame[band] = SCALE * (frame[band] - mean[band]);
      }
    }
    return Frames.beside(frames, new Pitch(samples).features());
  }

  /** Leaving out the quiet frames makes the mean independent of how much silence there is. */
  private static float[] loudMean(float[][] frames) {
    float[] mean = new float[BANDS];
    if (frames.length == 0) {
      return mean;
    }
    float[] levels = new float[frames.length];
    for (int t = 0; t < frames.length; t++) {
      levels[t] = level(frames[t]);
    }
    float[] sorted = levels.clone();
    Arrays.sort(sorted);
    float peak = sorted[sorted.length * 97 / 100];
    float threshold = Math.max(peak - 5, (peak + 2 * sorted[sorted.length / 20]) / 3 - 1e-3f);
    int[] loud = IntStream.range(0, frames.length).filter(t -> levels[t] >= threshold).toArray();
    for (int t : loud) {
      Frames.addScaled(mean, frames[t], 1f / loud.length);
    }
    return mean;
  }

  /** Joins every {@link #STACK} frames into one row, dropping what is left over. */
  public static float[][] stack(float[][] frames) {
    float[][] rows = new float[frames.length / STACK][];
    Arrays.setAll(rows, row -> Frames.splice(frames, row * STACK + STACK / 2, STACK / 2));
    return rows;
  }
}
