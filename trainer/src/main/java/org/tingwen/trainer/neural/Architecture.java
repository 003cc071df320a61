package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.features.Pitch;
import org.tingwen.trainer.network.Chain;
import org.tingwen.trainer.network.Convolution;
import org.tingwen.trainer.network.Dropout;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.LayerNorm;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.Patches;
import org.tingwen.trainer.network.Relu;
import org.tingwen.trainer.network.Sum;
import org.tingwen.trainer.network.TimeDelay;

/**
 * The layers below a network's heads. Convolutions over time and frequency, which forgive a shifted
 * formant, and a small branch for pitch feed a stack of residual time-delay blocks. Networks that
 * differ make different mistakes, so an {@link Ensemble} takes the architectures in turn.
 */
enum Architecture {
  /** Two convolutions, and blocks that see further. */
  LONG_CONTEXT(0, 3, 0),

  /** Four convolutions, and blocks with dropout. */
  DEEP_SPECTRUM(2, 2, 0.15);

  static final int WIDTH = 256;
  private static final int EXPANDED = 768;
  private static final int BLOCKS = 8;

  /** The first convolution covers 7 frames of 10 ms and 6 bands, at every second band. */
  private static final int PATCH_FRAMES = 7;

  private static final int PATCH_BANDS = 6;
  private static final int POSITIONS = (NeuralFeatures.BANDS - PATCH_BANDS) / 2 + 1;
  private static final int CHANNELS = 32;

  /** The second covers 3 frames of 30 ms and 4 positions of the first, at every second one. */
  private static final int WIDE_SPAN = 4;

  private static final int WIDE_CHANNELS = 48;

  /** Any further one covers 3 frames and 3 positions, at every position. */
  private static final int DEEP_SPAN = 3;

  private static final int DEEP_CHANNELS = 64;
  private static final int PITCH_UNITS = 64;
  private static final double RELU_GAIN = Math.sqrt(2);

  /** The units of a frame after a convolution. */
  private record Grid(int positions, int channels) {
    int units() {
      return positions * channels;
    }
  }

  private final int furtherConvolutions;

  /** Frames of 30 ms that a block sees on either side. */
  private final int reach;

  private final double dropout;

  Architecture(int furtherConvolutions, int reach, double dropout) {
    this.furtherConvolutions = furtherConvolutions;
    this.reach = reach;
    this.dropout = dropout;
  }

  static Architecture named(String name) throws IOException {
    return Arrays.stream(values())
        .filter(architecture -> architecture.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IOException("a network of kind " + name + " needs a newer Tingwen"));
  }

  /** From stacked features to {@link #WIDTH} units. */
  Layer body(Random random) {
    List<Layer> layers = new ArrayList<>(List.of(new Sum(spectrum(random), pitch(random), 0)));
    for (int block = 0; block < BLOCKS; block++) {
      Layer between = dropout > 0 ? new Dropout(EXPANDED, dropout, random) : new Chain();
      layers.add(TimeDelay.block(WIDTH, EXPANDED, reach, between, random));
    }
    layers.add(new LayerNorm(WIDTH));
    return new Chain(layers);
  }

  private Layer spectrum(Random random) {
    int firstFrame = (3 * NeuralFeatures.STACK - PATCH_FRAMES) / 2;
    int[] narrow =
        patches(
            POSITIONS,
            2,
            firstFrame * NeuralFeatures.WIDTH,
            PATCH_FRAMES,
            NeuralFeatures.WIDTH,
            PATCH_BANDS);
    var grid = new Grid(POSITIONS, CHANNELS);
    List<Layer> layers =
        new ArrayList<>(List.of(convolution(Convolution::first, narrow, grid, random)));
    for (int depth = 0; depth <= furtherConvolutions; depth++) {
      int span = depth == 0 ? WIDE_SPAN : DEEP_SPAN;
      int stride = depth == 0 ? 2 : 1;
      var next =
          new Grid(
              (grid.positions - span) / stride + 1, depth == 0 ? WIDE_CHANNELS : DEEP_CHANNELS);
      int[] picks =
          patches(next.positions, stride * grid.channels, 0, 3, grid.units(), span * grid.channels);
      layers.add(convolution(Convolution::hidden, picks, next, random));
      grid = next;
    }
    layers.add(Linear.hidden(1, grid.units(), WIDTH, 1, random));
    return new Chain(layers);
  }

  private static Layer convolution(
      BiFunction<Patches, Linear, Convolution> kind, int[] picks, Grid to, Random random) {
    Linear map =
        Linear.hidden(to.positions, picks.length / to.positions, to.channels, RELU_GAIN, random);
    return new Chain(kind.apply(new Patches(picks), map), new Relu());
  }

  private static Layer pitch(Random random) {
    int[] picks =
        patches(
            1,
            0,
            NeuralFeatures.BANDS,
            3 * NeuralFeatures.STACK,
            NeuralFeatures.WIDTH,
            Pitch.FEATURES);
    return new Chain(
        convolution(Convolution::first, picks, new Grid(1, PITCH_UNITS), random),
        Linear.hidden(1, PITCH_UNITS, WIDTH, 0.5, random));
  }

  /** For each position, {@code span} neighbouring units from each of several frames. */
  private static int[] patches(
      int positions, int stride, int offset, int frames, int frameWidth, int span) {
    return IntStream.range(0, positions)
        .flatMap(
            position ->
                IntStream.range(0, frames)
                    .map(frame -> offset + position * stride + frame * frameWidth))
        .flatMap(start -> IntStream.range(start, start + span))
        .toArray();
  }
}
