package org.tingwen.recognizer.features;

import java.util.Arrays;
import org.tingwen.recognizer.audio.SampleSource;

/** The frame rate, and operations along the time axis of a feature matrix. */
public final class Frames {
  /** Samples from one frame to the next. */
  public static final int STEP = 160;

  public static final double SECONDS = (double) STEP / SampleSource.RATE;

  private Frames() {}

  /** Gives each dimension a mean of 0 and a variance of 1, in place. */
  static float[][] normalize(float[][] frames) {
    int width = frames.length == 0 ? 0 : frames[0].length;
    for (int d = 0; d < width; d++) {
      double sum = 0;
      double squares = 0;
      for (float[] frame : frames) {
        sum += frame[d];
        squares += (double) frame[d] * frame[d];
      }
      double mean = sum / frames.length;
      double scale = 1 / Math.sqrt(Math.max(squares / frames.length - mean * mean, 1e-4));
      for (float[] frame : frames) {
        frame[d] = (float) ((frame[d] - mean) * scale);
      }
    }
    return frames;
  }

  /** The slope of each dimension, by regression over five frames. */
  public static float[][] deltas(float[][] frames) {
    float[][] deltas = new float[frames.length][];
    for (int t = 0; t < frames.length; t++) {
      deltas[t] = new float[frames[t].length];
      for (int lag = -2; lag <= 2; lag++) {
        addScaled(deltas[t], clamped(frames, t + lag), lag / 10f);
      }
    }
    return deltas;
  }

  /** Joins the frames from {@code reach} before {@code t} to {@code reach} after it. */
  public static float[] splice(float[][] frames, int t, int reach) {
    int width = frames[t].length;
    float[] spliced = new float[(2 * reach + 1) * width];
    for (int lag = -reach; lag <= reach; lag++) {
      System.arraycopy(clamped(frames, t + lag), 0, spliced, (lag + reach) * width, width);
    }
    return spliced;
  }

  /** So many times as many frames, each interpolated between the two nearest. */
  public static float[][] stretched(float[][] frames, double factor) {
    float[][] stretched = new float[(int) (frames.length * factor)][];
    for (int t = 0; t < stretched.length; t++) {
      double source = (t + 0.5) / factor - 0.5;
      int before = (int) Math.floor(source);
      stretched[t] = new float[frames[0].length];
      addScaled(stretched[t], clamped(frames, before), (float) (before + 1 - source));
      addScaled(stretched[t], clamped(frames, before + 1), (float) (source - before));
    }
    return stretched;
  }

  /** Puts the dimensions of two equally long matrices side by side. */
  public static float[][] beside(float[][] left, float[][] right) {
    float[][] joined = new float[left.length][];
    for (int t = 0; t < left.length; t++) {
      joined[t] = Arrays.copyOf(left[t], left[t].length + right[t].length);
      System.arraycopy(right[t], 0, joined[t], left[t].length, right[t].length);
    }
    return joined;
  }

  public static float[][] transpose(float[][] rows) {
    float[][] columns = new float[rows.length == 0 ? 0 : rows[0].length][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    return columns;
  }

  /** Multiplies a row vector by a matrix. */
  public static float[] project(float[] vector, float[][] matrix) {
    float[] product = new float[matrix[0].length];
    for (int i = 0; i < vector.length; i++) {
      addScaled(product, matrix[i], vector[i]);
    }
    return product;
  }

  /** Adds {@code scale * addend} to {@code sum}. */
  public static void addScaled(float[] sum, float[] addend, float scale) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * addend[i];
    }
  }

  private static float[] clamped(float[][] frames, int t) {
    return frames[Math.max(0, Math.min(frames.length - 1, t))];
  }
}
