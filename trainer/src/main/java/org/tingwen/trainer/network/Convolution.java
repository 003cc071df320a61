package org.tingwen.trainer.network;

import java.util.Arrays;
import java.util.List;

/**
 * A {@link Linear} map of every patch. Patches are many times the size of their frames, so they are
 * cut for a few frames at a time, which keeps them in the cache, and again on the way back.
 */
public final class Convolution implements Layer {
  private static final int FRAMES_AT_ONCE = 32;

  private final Patches patches;
  private final Linear map;
  private final boolean passesGradient;

  private Convolution(Patches patches, Linear map, boolean passesGradient) {
    this.patches = patches;
    this.map = map;
    this.passesGradient = passesGradient;
  }

  public static Convolution hidden(Patches patches, Linear map) {
    return new Convolution(patches, map, true);
  }

  /** Nothing learns from the gradient of a network's input, so this gives it empty rows. */
  public static Convolution first(Patches patches, Linear map) {
    return new Convolution(patches, map, false);
  }

  @Override
  public Activation forward(float[][] input, Pass pass) {
    float[][] output = new float[input.length][];
    Patches.Cutter cutter = patches.new Cutter(input);
    for (int from = 0; from < input.length; from += FRAMES_AT_ONCE) {
      int count = Math.min(FRAMES_AT_ONCE, input.length - from);
      System.arraycopy(map.apply(count, cutter::next), 0, output, from, count);
    }
    return new Activation(output, gradient -> backward(input, gradient));
  }

  private float[][] backward(float[][] input, float[][] gradient) {
    float[][] ofInput = new float[input.length][passesGradient ? input[0].length : 0];
    Patches.Cutter cutter = patches.new Cutter(input);
    Patches.Joiner joiner = patches.new Joiner(ofInput);
    float[] ofPatches = new float[patches.units()];
    for (int from = 0; from < input.length; from += FRAMES_AT_ONCE) {
      int count = Math.min(FRAMES_AT_ONCE, input.length - from);
      Blas.Buffer ofOutput =
          map.learn(Arrays.copyOfRange(gradient, from, from + count), cutter::next);
      if (passesGradient) {
        map.ofInput(ofOutput).forEachRow(ofPatches, joiner::add);
      }
    }
    return ofInput;
  }

  @Override
  public String export(OnnxGraph graph, String input) {
    return map.export(graph, patches.export(graph, input));
  }

  @Override
  public List<Parameter> parameters() {
    return map.parameters();
  }
}
