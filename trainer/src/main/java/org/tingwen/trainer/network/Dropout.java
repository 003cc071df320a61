package org.tingwen.trainer.network;

import java.util.Random;
import java.util.SplittableRandom;

/** In training, silences units at random, in place, so that none is relied on. */
public final class Dropout implements Layer {
  /** A frame's mask is a stretch of one long mask, since drawing for each unit would be slow. */
  private static final int OFFSETS = 1 << 13;

  private final float[] longMask;

  public Dropout(int width, double rate, Random random) {
    longMask = new float[OFFSETS + width];
    for (int i = 0; i < longMask.length; i++) {
      longMask[i] = random.nextDouble() < rate ? 0 : (float) (1 / (1 - rate));
    }
  }

  @Override
  public Activation forward(float[][] input, Pass pass) {
    SplittableRandom random = pass.random();
    if (random == null) {
      return new Activation(input, gradient -> gradient);
    }
    int[] offsets = random.ints(input.length, 0, OFFSETS).toArray();
    return new Activation(masked(input, offsets), gradient -> masked(gradient, offsets));
  }

  private float[][] masked(float[][] frames, int[] offsets) {
    float[] mask = new float[frames[0].length];
    for (int t = 0; t < frames.length; t++) {
      System.arraycopy(longMask, offsets[t], mask, 0, mask.length);
      Rows.multiply(frames[t], mask);
    }
    return frames;
  }

  @Override
  public String export(OnnxGraph graph, String input) {
    return input;
  }
}
