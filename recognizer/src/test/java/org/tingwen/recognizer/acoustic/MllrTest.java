package org.tingwen.recognizer.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.features.GaussianFeatures;

class MllrTest {
  private static final int SENONES = 200;
  private final Random random = new Random(1);

  private float[] randomVector() {
    float[] vector = new float[GaussianFeatures.DIMENSIONS];
    for (int d = 0; d < vector.length; d++) {
      vector[d] = (float) random.nextGaussian();
    }
    return vector;
  }

  private GaussianModel model() {
    float[] ones = new float[GaussianFeatures.DIMENSIONS];
    Arrays.fill(ones, 1);
    return new GaussianModel(
        GaussianFeatures.MFCC,
        new float[0][],
        new StateTying(1, Map.of(Syllable.parse("a1"), IntStream.range(1, SENONES).toArray())),
        Stream.generate(
                () ->
                    new Mixture(
                        new float[] {1}, new float[][] {randomVector()}, new float[][] {ones}))
            .limit(SENONES)
            .toList());
  }

  private static float[] distorted(float[] mean) {
    float[] distorted = mean.clone();
    distorted[0] = 0.5f * mean[0] + mean[1] + 2;
    return distorted;
  }

  @Test
  void learnsASpeakersDistortionEvenForSenonesNotHeard() {
    GaussianModel model = model();
    int[] senones = random.ints(20_000, 1, SENONES - 1).toArray();
    var mllr = new Mllr(model);
    mllr.add(
        Arrays.stream(senones)
            .mapToObj(s -> distorted(model.mixtures().get(s).mean(0)))
            .toArray(float[][]::new),
        senones);

    List<Mixture> adapted = mllr.adaptedModel().mixtures();

    assertThat(adapted.get(SENONES - 1).mean(0))
        .containsExactly(distorted(model.mixtures().get(SENONES - 1).mean(0)), within(0.15f));
    assertThat(adapted.get(StateTying.SILENCE)).isSameAs(model.mixtures().get(StateTying.SILENCE));
  }

  @Test
  void withNoSpeechNothingChanges() {
    GaussianModel model = model();

    assertThat(new Mllr(model).adaptedModel().mixtures().get(1).mean(0))
        .containsExactly(model.mixtures().get(1).mean(0), within(1e-5f));
  }
}
