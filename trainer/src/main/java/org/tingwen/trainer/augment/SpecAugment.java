package org.tingwen.trainer.augment;

import static org.tingwen.recognizer.features.NeuralFeatures.BANDS;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;

/**
 * Changes to {@link NeuralFeatures} themselves: SpecAugment's masks in time and frequency, and
 * distortions of the spectrum that stand for other mouths and for careless speech.
 */
public final class SpecAugment {
  /** The half-periods of a sine or cosine across the bands that a smooth curve is made of. */
  private static final int HARMONICS = 3;

  private static final double DISTORTION_RATE = 0.25;

  private SpecAugment() {}

  /** Changes the frames in place. */
  public static void apply(float[][] features, SplittableRandom random) {
    if (random.nextDouble() < DISTORTION_RATE) {
      distort(features, random);
    }
    mask(features, random);
  }

  private static void distort(float[][] features, SplittableRandom random) {
    if (random.nextDouble() < 0.6) {
      warpFrequencies(features, random);
    }
    if (random.nextDouble() < 0.25) {
      slur(features, random);
    }
    if (random.nextDouble() < 0.5) {
      colour(features, random);
    }
    if (random.nextDouble() < 0.3) {
      scaleContrast(features, (float) random.nextDouble(0.75, 1.2));
    }
  }

  /** Moves each formant its own way, by a band or so. */
  private static void warpFrequencies(float[][] features, SplittableRandom random) {
    double[] sources = new double[BANDS];
    Arrays.setAll(sources, band -> band);
    for (int harmonic = 1; harmonic <= HARMONICS + 1; harmonic++) {
      double reach = 0.6 * random.nextGaussian();
      for (int band = 0; band < BANDS; band++) {
        sources[band] += reach * Math.sin(Math.PI * harmonic * band / (BANDS - 1));
      }
    }
    for (float[] frame : features) {
      float[] before = frame.clone();
      for (int band = 0; band < BANDS; band++) {
        int below = Math.max(0, Math.min(BANDS - 2, (int) sources[band]));
        frame[band] =
            before[below] + (float) (sources[band] - below) * (before[below + 1] - before[below]);
      }
    }
  }

  /** Blends sounds with their neighbours, as when the tongue does not reach its targets. */
  private static void slur(float[][] features, SplittableRandom random) {
    double[] strengths = Prosody.drift(features.length, 0.3, random);
    for (int t = 1; t < features.length; t++) {
      blend(features[t], features[t - 1], strengths[t]);
    }
    for (int t = features.length - 2; t >= 0; t--) {
      blend(features[t], features[t + 1], strengths[t]);
    }
  }

  private static void blend(float[] frame, float[] neighbour, double strength) {
    float share = (float) Math.max(0, Math.min(0.7, 0.35 + strength));
    for (int band = 0; band < BANDS; band++) {
      frame[band] += share * (neighbour[band] - frame[band]);
    }
  }

  /** An equalizer that keeps moving, as vocal effort and the way to the microphone do. */
  private static void colour(float[][] features, SplittableRandom random) {
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      float[] shape = new float[NeuralFeatures.WIDTH];
      for (int band = 0; band < BANDS; band++) {
        shape[band] = (float) Math.cos(Math.PI * harmonic * (band + 0.5) / BANDS);
      }
      double[] heights = Prosody.drift(features.length, 0.22 / harmonic, random);
      for (int t = 0; t < features.length; t++) {
        Frames.addScaled(features[t], shape, (float) heights[t]);
      }
    }
  }

  private static void scaleContrast(float[][] features, float factor) {
    for (float[] frame : features) {
      for (int band = 0; band < BANDS; band++) {
        frame[band] *= factor;
      }
    }
  }

  private static void mask(float[][] features, SplittableRandom random) {
    for (int mask = 0; mask < 2; mask++) {
      int width = random.nextInt(10);
      int first = random.nextInt(BANDS - width + 1);
      Arrays.stream(features).forEach(frame -> Arrays.fill(frame, first, first + width, 0));
    }
    for (int t = random.nextInt(200); t < features.length; t += random.nextInt(30, 200)) {
      Arrays.stream(features, t, Math.min(features.length, t + random.nextInt(9)))
          .forEach(frame -> Arrays.fill(frame, 0));
    }
  }
}
