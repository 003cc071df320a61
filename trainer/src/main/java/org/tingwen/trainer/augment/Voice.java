package org.tingwen.trainer.augment;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.Pitch;

/**
 * Changes pitch, vocal-tract length and tempo each on its own. Periods of the voice are cut out and
 * laid down again at a new spacing (pitch-synchronous overlap-add), and the result is resampled.
 */
final class Voice {
  private static final int UNVOICED_PERIOD = 80;

  /** The centre of one period of the source. */
  private record Mark(int centre, int period, boolean voiced) {}

  private final float[] samples;
  private final Pitch pitch;

  Voice(float[] samples) {
    this.samples = samples;
    this.pitch = new Pitch(samples);
  }

  double hertz() {
    return pitch.typicalHertz();
  }

  /** Each argument is a factor; higher formants mean a shorter vocal tract. */
  float[] change(double pitchFactor, double formantFactor, double tempoFactor) {
    return Speed.change(
        overlapAdd(pitchFactor / formantFactor, formantFactor / tempoFactor), formantFactor);
  }

  private float[] overlapAdd(double raise, double stretch) {
    List<Mark> marks = marks();
    float[] result = new float[(int) (samples.length * stretch)];
    int nearest = 0;
    double position = 0;
    while (position < result.length) {
      while (nearest + 1 < marks.size()
          && marks.get(nearest).centre + marks.get(nearest + 1).centre < 2 * position / stretch) {
        nearest++;
      }
      Mark mark = marks.get(nearest);
      double spacing = mark.voiced ? mark.period / raise : mark.period;
      // Narrowing the grain with the spacing keeps the old harmonics from ringing through.
      int reach = (int) Math.min(mark.period, 1.4 * spacing);
      addGrain(result, (int) position, mark.centre, reach);
      position += spacing;
    }
    return result;
  }

  private void addGrain(float[] result, int target, int source, int reach) {
    int from = -Math.min(reach, Math.min(target, source));
    int to = Math.min(reach, Math.min(result.length - target, samples.length - source));
    for (int offset = from; offset < to; offset++) {
      float nearness = 1 - Math.abs(offset) / (float) reach;
      result[target + offset] +=
          nearness * nearness * (3 - 2 * nearness) * samples[source + offset];
    }
  }

  private List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    boolean wasVoiced = false;
    int centre = 0;
    while (centre < samples.length) {
      int frame = Math.min(centre / Frames.STEP, pitch.frames() - 1);
      boolean voiced = pitch.isVoiced(frame);
      int period =
          voiced ? (int) Math.round(SampleSource.RATE / pitch.hertz(frame)) : UNVOICED_PERIOD;
      if (voiced) {
        centre =
            wasVoiced
                ? peak(centre - period / 8, centre + period / 8)
                : peak(centre, centre + period);
      }
      marks.add(new Mark(centre, period, voiced));
      wasVoiced = voiced;
      centre += period;
    }
    return marks;
  }

  private int peak(int from, int to) {
    int peak = from;
    for (int i = from; i < Math.min(to + 1, samples.length); i++) {
      peak = samples[i] > samples[peak] ? i : peak;
    }
    return peak;
  }
}
