package org.tingwen.trainer.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.search.ConfidenceModel;
import org.tingwen.trainer.corpus.RightWords;
import org.tingwen.trainer.network.LogisticRegression;

class CalibrationTest {
  @Test
  void theFitRecoversTheProbabilitiesThatMadeTheOutcomes() {
    var truth = new ConfidenceModel(new float[] {0.5f, 2, -1, 0, 0, 0.3f, 0, 1, 0, -0.5f});
    var random = new Random(1);
    List<LogisticRegression.Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      double[] features = random.doubles(ConfidenceModel.FEATURES, -1, 1).toArray();
      outcomes.add(
          new LogisticRegression.Outcome(
              features, random.nextDouble() < truth.probability(features)));
    }

    ConfidenceModel fitted = new ConfidenceModel(LogisticRegression.fit(outcomes, 0.1));

    for (LogisticRegression.Outcome outcome : outcomes.subList(0, 100)) {
      assertThat(fitted.probability(outcome.features()))
          .isCloseTo(truth.probability(outcome.features()), within(0.08));
    }
  }

  @Test
  void aWordIsRightWhateverTheReferencesScriptAndDigits() {
    assertThat(RightWords.among(List.of("台风", "使", "GDP", "少了", "三", "称"), "颱風讓GDP少了3成。").stream())
        .containsExactly(0, 2, 3, 4);
  }
}
