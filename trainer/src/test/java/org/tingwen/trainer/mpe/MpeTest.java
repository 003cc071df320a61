package org.tingwen.trainer.mpe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.recognizer.search.Lattice;
import org.tingwen.recognizer.support.Draws;

class MpeTest {
  private static final Syllable BA = Syllable.parse("ba1");
  private static final Syllable BI = Syllable.parse("bi1");
  private static final StateTying TYING =
      new StateTying(1, Map.of(BA, new int[] {1, 2}, BI, new int[] {1, 3}));
  private static final int FRAMES = 20;

  private static Phrase phrase(Syllable syllable, int start, int middle, int end) {
    return new Phrase(
        start,
        end,
        List.of(new AlignedSyllable(syllable, new int[] {start, middle, end})),
        null,
        null);
  }

  private static Alignment said(Syllable syllable) {
    return new Alignment(FRAMES, phrase(syllable, 0, 10, FRAMES).syllables(), 0);
  }

  private static Lattice.Arc arc(int source, int target, Syllable syllable) {
    return new Lattice.Arc(source, target, phrase(syllable, 0, 10, FRAMES), 0, 0);
  }

  @Test
  void aPhoneScoresOneIfRightNoneIfReplacedAndLessIfItIsExtra() {
    var judge = new PhoneAccuracy(said(BA), 1);

    assertThat(judge.of(phrase(BA, 0, 10, 20))).isEqualTo(2);
    assertThat(judge.of(phrase(BI, 0, 10, 20))).isEqualTo(1);
    assertThat(judge.of(phrase(Syllable.parse("ba4"), 0, 10, 20))).isEqualTo(1);
    assertThat(judge.of(phrase(BA, 0, 5, 10)) + judge.of(phrase(BA, 10, 15, 20))).isEqualTo(-1);
  }

  @Test
  void theDerivativesAreThoseOfTheExpectedAccuracy() {
    var lattice =
        new Lattice(
            List.of(
                arc(0, 1, BA),
                arc(0, 1, BI),
                arc(0, 2, BA),
                arc(1, 2, BA),
                arc(1, 3, BI),
                arc(2, 3, BA)));
    var random = new Random(1);
    double[] scores = random.doubles(6, -2, 0).toArray();
    double[] accuracies = random.doubles(6, -1, 2).toArray();
    var expected = new ExpectedAccuracy(lattice, scores, accuracies);

    for (int arc = 0; arc < scores.length; arc++) {
      double[] nudged = scores.clone();
      nudged[arc] += 1e-6;
      double slope =
          (new ExpectedAccuracy(lattice, nudged, accuracies).value() - expected.value()) / 1e-6;
      assertThat(expected.derivative(arc)).isCloseTo(slope, within(1e-5)).isNotZero();
    }
  }

  @Test
  void eachUpdateRaisesTheExpectedAccuracy() throws IOException {
    List<Mixture> truth =
        List.of(
            Draws.around(0, 0), Draws.around(3, 3), Draws.around(0.5f, 0), Draws.around(-0.5f, 0));
    var likeliest = new Densities(Triphones.none(TYING), truth);
    var rivals = new Lattice(List.of(arc(0, 1, BA), arc(0, 1, BI)));
    List<Double> objectives = new ArrayList<>();

    Densities trained =
        MpeTrainer.train(
            likeliest,
            densities -> {
              var draws = new Draws(1);
              var statistics = new MpeStatistics(densities, new PhraseScorer(densities));
              for (int i = 0; i < 400; i++) {
                Alignment reference = said(i % 2 == 0 ? BA : BI);
                statistics.add(draws.frames(truth, reference.senones(TYING)), reference, rivals);
              }
              objectives.add(statistics.objective());
              return statistics;
            },
            line -> {});

    assertThat(objectives).hasSizeGreaterThan(3).isSorted().doesNotHaveDuplicates();
    assertThat(trained.mixtures().get(2).mean(0)[0]).isGreaterThan(0.6f);
    assertThat(trained.mixtures().get(1).mean(0))
        .containsExactly(new float[] {3, 3}, within(1e-4f));
  }
}
