package org.tingwen.recognizer.audio;

/** A stretch of sound that is recognized in one piece. */
public final class Utterance {
  private final double start;
  private final float[] samples;

  Utterance(double start, float[] samples) {
    this.start = start;
    this.samples = samples;
  }

  /** Seconds from the start of the recording. */
  public double start() {
    return start;
  }

  public float[] samples() {
    return samples;
  }
}
