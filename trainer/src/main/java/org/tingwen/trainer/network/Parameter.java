package org.tingwen.trainer.network;

import java.util.Random;
import org.tingwen.recognizer.features.Frames;

/** A matrix to be learned, and its gradient so far. Add to the gradient under this one's lock. */
public final class Parameter {
  /** What a parameter is for, which decides how the optimizer moves it. */
  enum Role {
    HIDDEN_WEIGHTS,
    OUTPUT_WEIGHTS,
    /** Biases and taps, which set the scale of what follows and so do not decay. */
    SCALE
  }

  private final float[][] values;
  private final float[][] gradient;
  private final Role role;

  /** Values start normally distributed with the given spread. */
  Parameter(int height, int width, double spread, Role role, Random random) {
    this.role = role;
    values = new float[height][width];
    gradient = new float[height][width];
    for (float[] row : values) {
      for (int i = 0; i < width; i++) {
        row[i] = (float) (spread * random.nextGaussian());
      }
    }
  }

  public float[][] values() {
    return values;
  }

  public float[][] gradient() {
    return gradient;
  }

  Role role() {
    return role;
  }

  synchronized void addGradient(float[]... addend) {
    for (int row = 0; row < addend.length; row++) {
      Frames.addScaled(gradient[row], addend[row], 1);
    }
  }
}
