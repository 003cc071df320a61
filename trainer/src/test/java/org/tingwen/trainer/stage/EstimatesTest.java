package org.tingwen.trainer.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.frontend.Vtln;
import org.tingwen.trainer.gaussian.MixtureFit;
import org.tingwen.trainer.gaussian.Moments;

class EstimatesTest {
  private static final double[][] FORMANTS = {
    {730, 1090, 2440, 3400},
    {270, 2290, 3010, 3700},
    {300, 870, 2240, 3300},
    {530, 1840, 2480, 3500},
    {490, 1350, 1690, 3300}
  };

  /** Whispered vowels, from a vocal tract that raises the formants so much. */
  private static List<float[]> vowels(double scale, long seed) {
    var random = new Random(seed);
    List<float[]> vowels = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      double[] sound = random.doubles(SampleSource.RATE / 5, -1, 1).toArray();
      for (double hertz : FORMANTS[i % FORMANTS.length]) {
        double cosine = Math.cos(2 * Math.PI * scale * hertz / SampleSource.RATE);
        for (int t = 2; t < sound.length; t++) {
          sound[t] += 2 * 0.97 * cosine * sound[t - 1] - 0.97 * 0.97 * sound[t - 2];
        }
      }
      double peak = Arrays.stream(sound).map(Math::abs).max().orElseThrow();
      float[] samples = new float[sound.length];
      for (int t = 0; t < samples.length; t++) {
        samples[t] = (float) (sound[t] / peak);
      }
      vowels.add(samples);
    }
    return vowels;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.88, 1, 1.12})
  void vtlnFindsAPlantedWarp(double warp) {
    var vtln = new Vtln(MixtureFit.fit(Vtln.frames(vowels(1, 1), 1), 0.5));

    assertThat(vtln.warp(vowels(1 / warp, 2))).isCloseTo(warp, within(0.021));
  }

  @Test
  void aMeanMovesFurtherTheMoreOfItsConditionWasHeard() {
    var all = new Moments(1);
    all.add(new float[] {1}, 1000);
    var own = new Moments(1);

    assertThat(MapStage.shift(all, own, 1)[0]).isCloseTo(0, within(1e-6f));
    own.add(new float[] {3}, 20);
    assertThat(MapStage.shift(all, own, 1)[0]).isCloseTo(1, within(1e-6f));
    own.add(new float[] {3}, 5000);
    assertThat(MapStage.shift(all, own, 1)[0]).isCloseTo(2, within(0.01f));
  }
}
