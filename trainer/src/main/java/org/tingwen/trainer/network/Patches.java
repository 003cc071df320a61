package org.tingwen.trainer.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Picks units from the previous, the present and the next frame, laid side by side in that order.
 * Followed by a {@link Linear} layer, this is a convolution of any shape.
 */
public final class Patches implements Layer {
  /** A shorter run is not worth a call to copy it. */
  private static final int LEAST_COPIED = 16;

  private final int[] picks;

  /** The picks are whole, aligned runs of so many neighbours, which are copied at once. */
  private final int run;

  public Patches(int[] picks) {
    this.picks = picks.clone();
    run = longestRun(picks);
  }

  @Override
  public Activation forward(float[][] input, Pass pass) {
    int width = input[0].length;
    float[][] output = new float[input.length][];
    float[] window = new float[3 * width];
    System.arraycopy(input[0], 0, window, 2 * width, width);
    for (int t = 0; t < input.length; t++) {
      System.arraycopy(window, width, window, 0, 2 * width);
      System.arraycopy(
          t + 1 < input.length ? input[t + 1] : new float[width], 0, window, 2 * width, width);
      output[t] = pick(window);
    }
    return new Activation(output, gradient -> backward(gradient, width));
  }

  private float[] pick(float[] window) {
    float[] picked = new float[picks.length];
    if (run < LEAST_COPIED) {
      for (int i = 0; i < picks.length; i++) {
        picked[i] = window[picks[i]];
      }
    } else {
      for (int i = 0; i < picks.length; i += run) {
        System.arraycopy(window, picks[i], picked, i, run);
      }
    }
    return picked;
  }

  private float[][] backward(float[][] gradient, int width) {
    float[][] ofInput = new float[gradient.length][];
    float[] window = new float[3 * width];
    for (int t = 0; t < gradient.length; t++) {
      System.arraycopy(window, width, window, 0, 2 * width);
      Arrays.fill(window, 2 * width, 3 * width, 0);
      scatter(gradient[t], window);
      if (t > 0) {
        ofInput[t - 1] = Arrays.copyOf(window, width);
      }
    }
    ofInput[gradient.length - 1] = Arrays.copyOfRange(window, width, 2 * width);
    return ofInput;
  }

  private void scatter(float[] picked, float[] window) {
    for (int start = 0; start < picks.length; start += run) {
      int shift = picks[start] - start;
      for (int i = start; i < start + run; i++) {
        window[shift + i] += picked[i];
      }
    }
  }

  @Override
  public String export(OnnxGraph graph, String input) {
    String window = graph.node("Concat", Map.of("axis", 1), graph.delayed(input, 1));
    // Gathering whole runs of neighbours is many times faster than gathering single units.
    long[] starts =
        IntStream.range(0, picks.length / run).mapToLong(i -> picks[i * run] / run).toArray();
    String runs = graph.node("Reshape", window, graph.integers(0, -1, run));
    String picked = graph.node("Gather", Map.of("axis", 1), List.of(runs, graph.integers(starts)));
    return graph.node("Reshape", picked, graph.integers(0, -1));
  }

  private static int longestRun(int[] picks) {
    int run = picks.length;
    for (int i = 1; i < picks.length; i++) {
      if (picks[i] != picks[i - 1] + 1) {
        run = gcd(gcd(run, i), picks[i]);
      }
    }
    return gcd(run, picks[0]);
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
