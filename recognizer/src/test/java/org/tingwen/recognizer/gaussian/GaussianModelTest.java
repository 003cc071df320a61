package org.tingwen.recognizer.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.support.Draws;
import org.tingwen.recognizer.support.FullGaussianModel;
import org.tingwen.recognizer.support.Signals;

class GaussianModelTest {
  private static final Syllable BA = Syllable.parse("ba1");
  private static final StateTying TYING = new StateTying(1, Map.of(BA, new int[] {1, 2, 3}));

  private final GaussianModel model = FullGaussianModel.of(TYING);

  /** Syllables of three frames that start at these. */
  private static Phrase phrase(int end, int... starts) {
    return new Phrase(
        0,
        end,
        Arrays.stream(starts)
            .mapToObj(t -> new AlignedSyllable(BA, new int[] {t, t + 1, t + 2, t + 3}))
            .toList(),
        null,
        null);
  }

  @Test
  void aSenoneDependsOnTheNextSyllableUnlessAPauseComesBetween() {
    Triphones triphones = model.rescoring().triphones();

    assertThat(triphones.senones(phrase(7, 0, 4))).containsExactly(1, 4, 3, 0, 1, 2, 3);
    assertThat(triphones.senones(phrase(10, 0, 7))).startsWith(1, 2, 3);
    assertThat(triphones.senones(phrase(3, 0).between(null, BA))).containsExactly(1, 4, 3);
  }

  @Test
  void spamScoresAsTheWholePrecisionMatrixDoes() {
    Mixture mixture = Draws.around(1, 2, 3);
    var weights = new Spam.Weights(new float[][] {{0.5f, -1}}, new float[] {0.25f});
    var spam =
        new Spam(new float[][] {{0.2f, 0, 0.4f}, {0, 0.3f, 0.1f}}, Collections.nCopies(4, weights));
    var densities =
        new Densities(Triphones.none(TYING), Collections.nCopies(4, mixture), spam, Map.of());
    var precision =
        new SimpleMatrix(new double[][] {{1, 0.1, -0.3}, {0.1, 1, 0.1}, {-0.3, 0.1, 1}});
    var offset = new SimpleMatrix(new double[] {1, -2, 2});

    assertThat(new PhraseScorer(densities).scores(new float[][] {{2, 0, 5}}).of(phrase(1)))
        .isCloseTo(0.25 - offset.dot(precision.mult(offset)) / 2, within(1e-5));
  }

  @Test
  void aModelThatIsReadAgainScoresNearlyAlike() throws IOException {
    GaussianModel read = GaussianModel.parse(model.toBytes());

    float[] sound = Signals.join(Signals.tone(200, 0.05, Signals.RATE), Signals.hiss(0.05, 0.1));
    assertThat(read.recipe()).isEqualTo(model.recipe());
    assertThat(read.frontEnd().features(sound)).isDeepEqualTo(model.frontEnd().features(sound));
    assertThat(read.score(sound)[5]).containsExactly(model.score(sound)[5], within(0.1f));
    assertThat(rescored(read, FullGaussianModel.SHIFTED, sound))
        .isCloseTo(rescored(model, FullGaussianModel.SHIFTED, sound), within(0.6));
    assertThat(rescored(read, FullGaussianModel.SHIFTED, sound))
        .isNotCloseTo(rescored(read, Condition.ALL.get(0), sound), within(1.0));
  }

  private static double rescored(GaussianModel model, Condition condition, float[] sound) {
    return new PhraseScorer(model.rescoring().under(condition))
        .scores(model.frontEnd().features(sound))
        .of(phrase(10, 0, 4));
  }

  @Test
  void theFirstFormatIsReadExactlyAndAdaptsByMllr() throws IOException {
    List<Mixture> mixtures = new Draws(2).mixtures(4, 39, 1);
    byte[] bytes =
        new ModelFormat("gaussian model", 1)
            .encode(
                out -> {
                  out.string("MFCC");
                  out.matrix(new float[0][]);
                  TYING.write(out);
                  out.natural(mixtures.size());
                  for (Mixture mixture : mixtures) {
                    mixture.write(out);
                  }
                });

    GaussianModel read = GaussianModel.parse(bytes);

    assertThat(read.search().mixtures().get(3).mean(0)).isEqualTo(mixtures.get(3).mean(0));
    assertThat(read.recipe()).isEqualTo(Recipe.MLLR);
  }
}
