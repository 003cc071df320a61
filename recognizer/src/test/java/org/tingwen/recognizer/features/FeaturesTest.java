package org.tingwen.recognizer.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.support.Signals;

class FeaturesTest {
  /** One second of a voice-like sound whose pitch moves evenly between two values. */
  private static float[] glide(double fromHertz, double toHertz) {
    float[] samples = Signals.hiss(1, 0.01);
    double phase = 0;
    for (int i = 0; i < samples.length; i++) {
      phase +=
          2 * Math.PI * (fromHertz + (toHertz - fromHertz) * i / samples.length) / Signals.RATE;
      for (int harmonic = 1; harmonic <= 8; harmonic++) {
        samples[i] += (float) (0.2 * Math.sin(harmonic * phase) / harmonic);
      }
    }
    return samples;
  }

  @ParameterizedTest
  @CsvSource({"80,130", "180,110", "200,350", "400,220"})
  void pitchFollowsAGlide(double from, double to) {
    var pitch = new Pitch(glide(from, to));

    for (int frame = 10; frame < 90; frame++) {
      double truth = from + (to - from) * (frame + 0.5) / 100;
      assertThat(pitch.hertz(frame)).isCloseTo(truth, within(0.03 * truth));
      assertThat(pitch.isVoiced(frame)).isTrue();
    }
  }

  @Test
  void hissIsSeldomVoiced() {
    var pitch = new Pitch(Signals.hiss(1, 0.1));

    assertThat(IntStream.range(0, 100).filter(pitch::isVoiced).count()).isLessThan(5);
  }

  @Test
  void aToneExcitesTheBandOfItsFrequency() {
    float[] bands = new FilterBank(24).logEnergies(Signals.tone(1000, 0.1, Signals.RATE))[5];

    // 1000 Hz is 1000 mel; the centres run from 92.7 mel in steps of 107.8.
    assertThat(IntStream.range(0, 24).boxed().max(Comparator.comparingDouble(band -> bands[band])))
        .contains(7);
  }

  @Test
  void cepstraAndTheirDeltasAreNormalized() {
    float[][] columns = Frames.transpose(GaussianFeatures.MFCC.extract(glide(100, 300)));

    assertThat(columns).hasDimensions(39, 100);
    for (float[] column : columns) {
      assertThat(IntStream.range(0, 100).mapToDouble(t -> column[t]).sum())
          .isCloseTo(0, within(0.01));
      assertThat(IntStream.range(0, 100).mapToDouble(t -> column[t] * column[t]).sum())
          .isCloseTo(100, within(0.1));
    }
  }

  @Test
  void loudnessMakesNoDifference() {
    float[] loud = glide(100, 200);
    float[] quiet = new float[loud.length];
    Frames.addScaled(quiet, loud, 0.01f);

    assertThat(NeuralFeatures.extract(quiet)[50])
        .containsExactly(NeuralFeatures.extract(loud)[50], within(0.01f));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 160, 800, 16_000})
  void silenceOfAnyLengthGivesFiniteFeatures(int samples) {
    float[][] frames = NeuralFeatures.extract(new float[samples]);

    assertThat(frames.length).isEqualTo(samples / 160);
    for (float[] frame : frames) {
      assertThat(IntStream.range(0, frame.length)).allMatch(d -> Float.isFinite(frame[d]));
    }
  }
}
