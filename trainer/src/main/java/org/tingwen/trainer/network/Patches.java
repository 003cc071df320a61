package org.tingwen.trainer.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tingwen.recognizer.features.Frames;

/**
 * The units that a {@link Convolution} of any shape picks from a window: the previous, the present
 * and the next frame, laid side by side in that order.
 */
public final class Patches {
  /** A shorter run is not worth a call to copy it. */
  private static final int LEAST_COPIED = 16;

  private static final int WINDOW_FRAMES = 3;

  private final int[] picks;

  /** The picks are whole, aligned runs of so many neighbours, which are copied at once. */
  private final int run;

  /** For each run, how many before it pick the same units. */
  private final int[] repeats;

  public Patches(int[] picks) {
    this.picks = picks.clone();
    run = longestRun(picks);
    repeats = new int[picks.length / run];
    Map<Integer, Integer> counts = new HashMap<>();
    Arrays.setAll(repeats, i -> counts.merge(picks[i * run], 1, Integer::sum) - 1);
  }

  /** Of all of a frame's patches together. */
  int units() {
    return picks.length;
  }

  /** Gives the patches of one frame after another, always in the same array. */
  final class Cutter {
    private final float[][] frames;
    private final float[] window;
    private final float[] picked = new float[picks.length];
    private int present;

    Cutter(float[][] frames) {
      this.frames = frames;
      window = new float[WINDOW_FRAMES * frames[0].length];
    }

    float[] next() {
      int width = frames[0].length;
      for (int place = 0; place < WINDOW_FRAMES; place++) {
        int t = present + place - 1;
        float[] frame = t < 0 || t == frames.length ? new float[width] : frames[t];
        System.arraycopy(frame, 0, window, place * width, width);
      }
      present++;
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
  }

  /** Adds the patches of one frame after another to the units that they are picked from. */
  final class Joiner {
    private final float[][] sums;

    /** A frame for each repeat and place: adding whole rows is vectorized, and parts is not. */
    private final float[][][] spread;

    private int present;

    Joiner(float[][] sums) {
      this.sums = sums;
      spread =
          new float[Arrays.stream(repeats).max().orElseThrow() + 1][WINDOW_FRAMES][sums[0].length];
    }

    void add(float[] picked) {
      int width = sums[0].length;
      for (int i = 0; i < repeats.length; i++) {
        int unit = picks[i * run];
        System.arraycopy(picked, i * run, spread[repeats[i]][unit / width], unit % width, run);
      }
      for (int t = Math.max(0, present - 1); t < Math.min(sums.length, present + 2); t++) {
        for (float[][] window : spread) {
          Frames.addScaled(sums[t], window[t - present + 1], 1);
        }
      }
      present++;
    }
  }

  String export(OnnxGraph graph, String input) {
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
