package org.tingwen.trainer.network;

import java.util.Random;
import org.tingwen.recognizer.features.Frames;

/** A matrix to be learned, and its gradient so far. Add to the gradient under this one's lock. */
public final class Parameter {
  private final float[][] values;
  private final float[][] gradient;
  private final boolean hiddenWeights;

  /** Values start normally distributed with the given spread. */
  Parameter(int height, int width, double spread, boolean hiddenWeights, Random random) {
    this.hiddenWeights = hiddenWeights;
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

  /** Whether this is a linear map between hidden units, which the optimizer treats as a whole. */
  boolean isHiddenWeights() {
    return hiddenWeights;
  }

  synchronized void addGradient(float[]... addend) {
    for (int row = 0; row < addend.length; row++) {
      Frames.addScaled(gradient[row], addend[row], 1);
    }
  }
}
