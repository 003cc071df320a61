package org.tingwen.recognizer.frontend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.Frames;

/**
 * Vocal tract length normalization (VTLN): finds the warp of the frequency axis under which a
 * speaker sounds most like everyone. No words are needed for that, so training and recognition do
 * it alike. Variances are normalized, which stands in for the warp's Jacobian.
 *
 * @param voices describes the {@link #frames} of many speakers, each under their own warp
 */
public record Vtln(Mixture voices) {
  private static final double STEP = 0.02;
  private static final int MOST_STEPS = 10;

  /** More speech than this hardly changes the choice. */
  private static final int MOST_SAMPLES = 20 * SampleSource.RATE;

  /** From 0.8 to 1.2, by climbing from 1 in strides that are halved. */
  public double warp(List<float[]> speech) {
    Map<Integer, Double> scores = new HashMap<>();
    Comparator<Integer> byFit =
        Comparator.comparingDouble(
            steps -> scores.computeIfAbsent(steps, unused -> score(speech, 1 + STEP * steps)));
    int best = 0;
    for (int stride = 4; stride > 0; ) {
      int better =
          Stream.of(best, best - stride, best + stride)
              .filter(steps -> Math.abs(steps) <= MOST_STEPS)
              .max(byFit)
              .orElseThrow();
      stride = better == best ? stride / 2 : stride;
      best = better;
    }
    return 1 + STEP * best;
  }

  private double score(List<float[]> speech, double warp) {
    float[][] frames = frames(speech, warp).toArray(float[][]::new);
    double sum = 0;
    if (frames.length > 0) {
      for (float score : voices.score(Frames.transpose(frames))) {
        sum += (double) score / frames.length;
      }
    }
    return sum;
  }

  /** What a warp is judged by: the loud frames of the first seconds. */
  public static List<float[]> frames(List<float[]> speech, double warp) {
    List<float[]> opening = new ArrayList<>();
    int left = MOST_SAMPLES;
    for (int i = 0; i < speech.size() && left > 0; i++) {
      float[] samples = speech.get(i);
      opening.add(samples.length > left ? Arrays.copyOf(samples, left) : samples);
      left -= samples.length;
    }
    return PlpFrontEnd.PLAIN.loudFrames(opening, warp);
  }
}
