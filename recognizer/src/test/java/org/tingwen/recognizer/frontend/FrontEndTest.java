package org.tingwen.recognizer.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.support.Draws;
import org.tingwen.recognizer.support.Signals;

class FrontEndTest {
  @Test
  void gaussianisedFeaturesAreNormalWhateverTheyWere() {
    var random = new Random(1);
    float[][] frames = new float[20_000][];
    Arrays.setAll(
        frames,
        t ->
            new float[] {
              (float) Math.exp(0.4 * random.nextGaussian()),
              100 + random.nextFloat(),
              (float) (random.nextGaussian() + (t % 3 == 0 ? 4 : 0))
            });

    float[][] columns = Frames.transpose(new Gaussianisation(List.of(frames), 3).apply(frames));

    Map<Double, Float> quantiles =
        Map.of(
            0.067, -1.5f, 0.159, -1f, 0.309, -0.5f, 0.5, 0f, 0.691, 0.5f, 0.841, 1f, 0.933, 1.5f);
    for (float[] column : columns) {
      Arrays.sort(column);
      quantiles.forEach(
          (share, normal) ->
              assertThat(column[(int) (share * column.length)]).isCloseTo(normal, within(0.12f)));
    }
  }

  @Test
  void gaussianisationKeepsTheOrderOfValuesFarBeyondThoseSeen() {
    var gaussianisation = new Gaussianisation(List.of(new Draws(1).vectors(50, 1, 1)), 1);
    float[][] rising =
        IntStream.range(-200, 200).mapToObj(i -> new float[] {i / 10f}).toArray(float[][]::new);

    assertThat(Frames.transpose(gaussianisation.apply(rising))[0])
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void longerPausesLeaveASpeakersFeaturesAsTheyWere() {
    float[] speech = Signals.join(Signals.tone(300, 1, Signals.RATE), Signals.hiss(1, 0.1));
    FrontEnd frontEnd = PlpFrontEnd.PLAIN;

    float[] brief = frontEnd.features(Signals.join(speech, Signals.silence(0.5)))[50];
    float[] lengthy = frontEnd.features(Signals.join(speech, Signals.silence(5)))[50];

    assertThat(lengthy).containsExactly(brief, within(0.2f));
  }

  @Test
  void noSoundAndNoFramesGiveFiniteFeatures() {
    FrontEnd frontEnd =
        PlpFrontEnd.PLAIN
            .withVtln(new Vtln(Draws.around(new float[39])))
            .withPitch()
            .withGaussianisation();

    assertThat(frontEnd.features(new float[10])).isEmpty();
    float[][] silent = frontEnd.features(Signals.silence(1));
    assertThat(silent).hasDimensions(100, frontEnd.dimensions());
    for (float value : silent[50]) {
      assertThat(value).isFinite();
    }
  }
}
