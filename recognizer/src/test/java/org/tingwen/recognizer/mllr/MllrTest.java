package org.tingwen.recognizer.mllr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.FeatureTransform;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.gaussian.Recipe.Method;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.recognizer.support.Draws;

class MllrTest {
  private static final int SENONES = 200;
  private static final int DIMENSIONS = 6;
  private static final int UNHEARD = SENONES - 1;

  private final Draws draws = new Draws(1);
  private final List<Mixture> mixtures = draws.mixtures(SENONES, DIMENSIONS, 2);
  // So many that the priors hardly count.
  private final int[] senones = new Random(1).ints(200_000, 1, UNHEARD).toArray();

  private SpeakerModel adapted(float[][] frames, Method... methods) {
    var tying =
        new StateTying(1, Map.of(Syllable.parse("a1"), IntStream.range(1, SENONES).toArray()));
    var model =
        new GaussianModel(
            PlpFrontEnd.PLAIN,
            new Densities(Triphones.none(tying), mixtures),
            null,
            new Recipe(2, Set.of(methods)));
    return new SpeakerModel(model)
        .adaptedTo(
            LabelledFrames.ofSpeech(
                List.<float[][]>of(frames), List.of(Arrays.copyOf(senones, frames.length))));
  }

  private static float[] distorted(float[] vector) {
    float[] distorted = vector.clone();
    distorted[0] = 0.5f * vector[0] + 0.4f * vector[1] + 2;
    distorted[2] = 1.5f * vector[2] - 0.3f * vector[0];
    return distorted;
  }

  @Test
  void meansFollowAPlantedTransformEvenForSenonesNotHeard() {
    List<Mixture> speakers =
        mixtures.stream().map(one -> Draws.around(distorted(one.mean(0)))).toList();

    List<Mixture> found =
        adapted(draws.frames(speakers, senones), Method.MLLR_OF_MEANS).search().mixtures();

    assertThat(found.get(UNHEARD).mean(0))
        .containsExactly(speakers.get(UNHEARD).mean(0), within(0.06f));
    assertThat(found.get(StateTying.SILENCE).mean(0))
        .isEqualTo(mixtures.get(StateTying.SILENCE).mean(0));
  }

  @Test
  void aDimensionOfFourTimesTheVarianceIsHalved() {
    float[][] precisions = {{0.25f, 1, 1, 1, 1, 1}};
    List<Mixture> speakers =
        mixtures.stream().map(one -> one.with(new float[][] {one.mean(0)}, precisions)).toList();

    SpeakerModel found =
        adapted(draws.frames(speakers, senones), Method.MLLR_OF_MEANS, Method.MLLR_OF_VARIANCES);

    assertThat(found.transform().apply(new float[][] {{1, 1, 1, 1, 1, 1}})[0])
        .containsExactly(new float[] {0.5f, 1, 1, 1, 1, 1}, within(0.02f));
    assertThat(found.search().mixtures().get(UNHEARD).mean(0)[0])
        .isCloseTo(mixtures.get(UNHEARD).mean(0)[0] / 2, within(0.06f));
  }

  @Test
  void constrainedMllrUndoesAPlantedTransform() {
    float[][] frames =
        Arrays.stream(draws.frames(mixtures, senones))
            .map(MllrTest::distorted)
            .toArray(float[][]::new);

    FeatureTransform found = adapted(frames, Method.CONSTRAINED_MLLR).transform();

    for (float[] probe : draws.vectors(10, DIMENSIONS, 2)) {
      assertThat(found.apply(new float[][] {distorted(probe)})[0])
          .containsExactly(probe, within(0.1f));
    }
  }

  @Test
  void withNoSpeechNothingChanges() {
    SpeakerModel found = adapted(new float[0][], Method.values());

    float[] probe = mixtures.get(1).mean(0);
    assertThat(found.search().mixtures().get(1).mean(0)).containsExactly(probe, within(1e-5f));
    assertThat(found.transform().apply(new float[][] {probe})[0])
        .containsExactly(probe, within(1e-5f));
  }
}
