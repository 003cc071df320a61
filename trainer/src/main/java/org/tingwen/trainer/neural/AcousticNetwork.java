package org.tingwen.trainer.neural;

import java.util.List;
import java.util.Random;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.trainer.network.Chain;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.Parameter;

/**
 * An acoustic network: an {@link Architecture} under two heads. One scores each senone and is
 * trained on whole sequences; the other does the same and is trained frame by frame.
 */
final class AcousticNetwork {
  private static final int WIDTH = Architecture.WIDTH;

  /** The weights of the two heads in recognition. */
  private static final float SEQUENCE_SHARE = 0.7f;

  private static final float FRAME_SHARE = 0.2f;

  private final Architecture architecture;
  private final int senones;
  private final Layer body;
  private final Linear heads;

  AcousticNetwork(Architecture architecture, int senones, long seed) {
    this.architecture = architecture;
    this.senones = senones;
    body = architecture.body(new Random(seed));
    heads = Linear.output(WIDTH, 2 * senones);
  }

  Architecture architecture() {
    return architecture;
  }

  /** The body under one head, for the weights of a model file, which has the two heads merged. */
  Layer under(Linear merged) {
    return new Chain(body, merged);
  }

  /** Sets the heads in a way that merges to the same scores again under these priors. */
  void split(Linear merged, float[] logPriors) {
    for (int row = 0; row <= WIDTH; row++) {
      float[] source = row(merged, row);
      float[] all = row(heads, row);
      for (int senone = 0; senone < senones; senone++) {
        all[senone] = source[senone] / (SEQUENCE_SHARE + FRAME_SHARE);
        all[senones + senone] = all[senone] + (row < WIDTH ? 0 : logPriors[senone]);
      }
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

  /** The network with its heads side by side: sequence and frame. */
  Layer forTraining() {
    return new Chain(body, heads);
  }

  /**
   * The network with its heads merged. The frame head's posteriors are divided by the priors to
   * serve as likelihoods.
   */
  Layer forRecognition(float[] logPriors) {
    Linear merged = Linear.output(WIDTH, senones);
    for (int row = 0; row <= WIDTH; row++) {
      float[] all = row(heads, row);
      float[] target = row(merged, row);
      for (int senone = 0; senone < senones; senone++) {
        float frame = all[senones + senone] - (row < WIDTH ? 0 : logPriors[senone]);
        target[senone] = SEQUENCE_SHARE * all[senone] + FRAME_SHARE * frame;
      }
    }
    return under(merged);
  }
}
