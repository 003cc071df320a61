package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.features.Pitch;
import org.tingwen.trainer.network.Chain;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.LayerNorm;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.OnnxGraph;
import org.tingwen.trainer.network.OnnxWeights;
import org.tingwen.trainer.network.Parameter;
import org.tingwen.trainer.network.Patches;
import org.tingwen.trainer.network.Relu;
import org.tingwen.trainer.network.Sum;
import org.tingwen.trainer.network.TimeDelay;

/**
 * The acoustic network. Two convolutions over time and frequency, which forgive a shifted formant,
 * and a small branch for pitch feed a stack of residual time-delay blocks. It has two heads: a
 * score for each senone trained on whole sequences, and the same trained frame by frame.
 */
final class AcousticNetwork {
  private static final int WIDTH = 256;
  private static final int EXPANDED = 768;
  private static final int BLOCKS = 8;

  /** Frames of 30 ms that a block sees on either side. */
  private static final int REACH = 3;

  /** The first convolution covers 7 frames of 10 ms and 6 bands, at every second band. */
  private static final int PATCH_FRAMES = 7;

  private static final int PATCH_BANDS = 6;
  private static final int POSITIONS = (NeuralFeatures.BANDS - PATCH_BANDS) / 2 + 1;
  private static final int CHANNELS = 32;

  /** The second covers 3 frames of 30 ms and 4 positions of the first, at every second one. */
  private static final int WIDE_SPAN = 4;

  private static final int WIDE_POSITIONS = (POSITIONS - WIDE_SPAN) / 2 + 1;
  private static final int WIDE_CHANNELS = 48;
  private static final int PITCH_UNITS = 64;
  private static final double RELU_GAIN = Math.sqrt(2);

  /** The weights of the two heads in recognition. */
  private static final float SEQUENCE_SHARE = 0.7f;

  private static final float FRAME_SHARE = 0.2f;

  private final StateTying tying;
  private final Layer body;
  private final Linear heads;

  AcousticNetwork(StateTying tying) {
    this.tying = tying;
    var random = new Random(0);
    List<Layer> layers = new ArrayList<>(List.of(new Sum(spectrum(random), pitch(random), 0)));
    for (int block = 0; block < BLOCKS; block++) {
      layers.add(TimeDelay.block(WIDTH, EXPANDED, REACH, random));
    }
    layers.add(new LayerNorm(WIDTH));
    body = new Chain(layers);
    heads = Linear.output(WIDTH, 2 * tying.senoneCount());
  }

  /**
   * The network of a model file. That has the two heads merged, so they are split in a way that
   * merges to the same scores again under these priors.
   */
  static AcousticNetwork restored(byte[] onnx, float[] logPriors) throws IOException {
    try (NeuralModel model = NeuralModel.parse(onnx)) {
      var network = new AcousticNetwork(model.tying());
      int senones = model.tying().senoneCount();
      Linear merged = Linear.output(WIDTH, senones);
      OnnxWeights.restore(new Chain(network.body, merged), onnx);
      for (int row = 0; row <= WIDTH; row++) {
        float[] source = row(merged, row);
        float[] all = row(network.heads, row);
        for (int senone = 0; senone < senones; senone++) {
          all[senone] = source[senone] / (SEQUENCE_SHARE + FRAME_SHARE);
          all[senones + senone] = all[senone] + (row < WIDTH ? 0 : logPriors[senone]);
        }
      }
      return network;
    }
  }

  /** The weights of one input, or after the last of those the biases. */
  private static float[] row(Linear layer, int row) {
    return row < WIDTH ? layer.weights()[row] : layer.bias();
  }

  /** Moves every parameter a share of the way to another network's. */
  void moveTowards(AcousticNetwork other, float share) {
    List<Parameter> own = forTraining().parameters();
    List<Parameter> others = other.forTraining().parameters();
    for (int i = 0; i < own.size(); i++) {
      float[][] values = own.get(i).values();
      for (int row = 0; row < values.length; row++) {
        Frames.addScaled(values[row], values[row], -share);
        Frames.addScaled(values[row], others.get(i).values()[row], share);
      }
    }
  }

  private static Layer spectrum(Random random) {
    int firstFrame = (3 * NeuralFeatures.STACK - PATCH_FRAMES) / 2;
    int[] narrow =
        patches(
            POSITIONS,
            2,
            firstFrame * NeuralFeatures.WIDTH,
            PATCH_FRAMES,
            NeuralFeatures.WIDTH,
            PATCH_BANDS);
    int[] wide =
        patches(WIDE_POSITIONS, 2 * CHANNELS, 0, 3, POSITIONS * CHANNELS, WIDE_SPAN * CHANNELS);
    return new Chain(
        new Patches(narrow),
        Linear.hidden(POSITIONS, narrow.length / POSITIONS, CHANNELS, RELU_GAIN, random),
        new Relu(),
        new Patches(wide),
        Linear.hidden(
            WIDE_POSITIONS, wide.length / WIDE_POSITIONS, WIDE_CHANNELS, RELU_GAIN, random),
        new Relu(),
        Linear.hidden(1, WIDE_POSITIONS * WIDE_CHANNELS, WIDTH, 1, random));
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
        new Patches(picks),
        Linear.hidden(1, picks.length, PITCH_UNITS, RELU_GAIN, random),
        new Relu(),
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

  /** The network with its heads side by side: sequence and frame. */
  Layer forTraining() {
    return new Chain(body, heads);
  }

  /**
   * The network with its heads merged. The frame head's posteriors are divided by the priors to
   * serve as likelihoods.
   */
  Layer forRecognition(float[] logPriors) {
    int senones = tying.senoneCount();
    Linear merged = Linear.output(WIDTH, senones);
    for (int row = 0; row <= WIDTH; row++) {
      float[] all = row(heads, row);
      float[] target = row(merged, row);
      for (int senone = 0; senone < senones; senone++) {
        float frame = all[senones + senone] - (row < WIDTH ? 0 : logPriors[senone]);
        target[senone] = SEQUENCE_SHARE * all[senone] + FRAME_SHARE * frame;
      }
    }
    return new Chain(body, merged);
  }

  byte[] toOnnx(float[] logPriors) throws IOException {
    return OnnxGraph.export(
        forRecognition(logPriors)::export,
        NeuralModel.INPUT,
        NeuralFeatures.STACK * NeuralFeatures.WIDTH,
        NeuralModel.metadata(tying));
  }
}
