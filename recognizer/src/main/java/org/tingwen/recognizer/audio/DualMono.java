package org.tingwen.recognizer.audio;

import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/**
 * Tells whether the two channels of a track carry different sound, such as two languages. They do
 * if they are uncorrelated, and each is now and then much the louder. It looks at a sample of
 * frames.
 */
final class DualMono implements AutoCloseable {
  private static final double SHORTEST_STEP_SECONDS = 0.1;
  private static final double AUDIBLE_POWER = 1e-6;
  private static final double LEAD = 6;
  private static final double LEADING_SHARE = 0.08;
  private static final int FEWEST_LEADS = 3;
  private static final double MOST_CORRELATION = 0.3;

  /** A channel with less of the other's energy than this holds only hum or crosstalk. */
  private static final double FAINT = 0.005;

  private final Resampler left = new Resampler(1, SampleSource.RATE);
  private final Resampler right = new Resampler(2, SampleSource.RATE);
  private double nextSeconds;
  private double leftEnergy;
  private double rightEnergy;
  private double crossEnergy;
  private int audible;
  private int leftLeads;
  private int rightLeads;

  void add(AVFrame frame, double seconds) throws AudioException {
    if (seconds < nextSeconds || frame.ch_layout().nb_channels() != 2) {
      return;
    }
    nextSeconds = seconds + Math.max(SHORTEST_STEP_SECONDS, seconds / 1000);
    float[] lefts = left.convert(frame);
    float[] rights = right.convert(frame);
    double l = dot(lefts, lefts);
    double r = dot(rights, rights);
    if (Math.max(l, r) > AUDIBLE_POWER * lefts.length) {
      audible++;
      leftLeads += l > LEAD * r ? 1 : 0;
      rightLeads += r > LEAD * l ? 1 : 0;
      leftEnergy += l;
      rightEnergy += r;
      crossEnergy += dot(lefts, rights);
    }
  }

  boolean isFound() {
    return Math.min(leftLeads, rightLeads) >= Math.max(FEWEST_LEADS, LEADING_SHARE * audible)
        && Math.min(leftEnergy, rightEnergy) > FAINT * Math.max(leftEnergy, rightEnergy)
        && Math.abs(crossEnergy) < MOST_CORRELATION * Math.sqrt(leftEnergy * rightEnergy);
  }

  private static double dot(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  @Override
  public void close() {
    left.close();
    right.close();
  }
}
