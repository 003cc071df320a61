package org.tingwen.trainer.augment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jtransforms.fft.FloatFFT_1D;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.Pitch;

class AugmentTest {
  /** A second of pulses at 125 Hz through one resonance at 700 Hz. */
  private static float[] vowel() {
    float[] samples = new float[16_000];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          (float) (Math.exp(-(i % 128) / 25.0) * Math.cos(2 * Math.PI * 700 * (i % 128) / 16_000));
    }
    return samples;
  }

  /** The centre of the energy below 2 kHz, which follows the resonance. */
  private static double formantHertz(float[] samples) {
    float[] spectrum = Arrays.copyOfRange(samples, 4000, 8000);
    new FloatFFT_1D(4000).realForward(spectrum);
    double moment = 0;
    double total = 0;
    for (int bin = 1; bin < 500; bin++) {
      double energy = Math.pow(Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1]), 2);
      moment += 4 * bin * energy;
      total += energy;
    }
    return moment / total;
  }

  @Test
  void pitchMovesWithoutTheFormantOrTheTempo() {
    float[] changed = new Voice(vowel()).change(1.9, 1, 1);

    assertThat(new Pitch(changed).typicalHertz()).isCloseTo(237, within(6.0));
    assertThat(formantHertz(changed) / formantHertz(vowel())).isCloseTo(1, within(0.06));
    assertThat(changed.length).isCloseTo(16_000, within(5));
  }

  @Test
  void theFormantAndTheTempoMoveWithoutThePitch() {
    float[] changed = new Voice(vowel()).change(1, 1.25, 0.8);

    assertThat(new Pitch(changed).typicalHertz()).isCloseTo(125, within(3.0));
    assertThat(formantHertz(changed) / formantHertz(vowel())).isCloseTo(1.25, within(0.06));
    assertThat(changed.length).isCloseTo(20_000, within(5));
  }

  @Test
  void aBandPassKeepsTimesAndDropsWhatIsOutside() {
    float[] inside = new float[20_000];
    float[] both = new float[inside.length];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = (float) Math.sin(i * 0.4);
      both[i] = inside[i] + (float) Math.sin(i * 2.5);
    }

    assertThat(Arrays.copyOfRange(Filters.bandPass(both, 300, 3400), 8100, 8300))
        .containsExactly(Arrays.copyOfRange(inside, 8100, 8300), within(0.01f));
  }

  @Test
  void codecsDamageTheSoundWithoutDelayingIt() {
    for (float[] coded : List.of(Codecs.muLaw(vowel(), 16), Codecs.transformCode(vowel(), 1))) {
      Frames.addScaled(coded, vowel(), -1);
      assertThat(Sounds.energy(coded) / Sounds.energy(vowel())).isBetween(1e-4, 0.2);
    }
  }

  @Test
  void everyDrawIsAudibleFiniteAndLeavesTheClipAlone() {
    var augmenter = new Augmenter(Sounds.NONE);
    float[] clip = vowel();
    for (int seed = 0; seed < 60; seed++) {
      float[] varied = augmenter.vary(clip, new SplittableRandom(seed));
      assertThat(Sounds.energy(varied)).isFinite().isPositive();
      assertThat(varied.length).isBetween(12_700, 18_500);
    }
    assertThat(clip).isEqualTo(vowel());
  }
}
