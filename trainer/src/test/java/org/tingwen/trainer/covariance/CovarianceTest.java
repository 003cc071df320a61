package org.tingwen.trainer.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.frontend.Affine;
import org.tingwen.recognizer.gaussian.Spam;
import org.tingwen.recognizer.support.Draws;

class CovarianceTest {
  private final Draws draws = new Draws(1);

  @Test
  void hldaFindsAPlantedSubspaceInWhichOnlyTheVariancesDiffer() throws IOException {
    SimpleMatrix mixing = new SimpleMatrix(draws.vectors(5, 5, 0.4)).plus(SimpleMatrix.identity(5));
    Affine mix = Affine.of(mixing.concatColumns(new SimpleMatrix(5, 1)));
    List<Scatter> classes = new ArrayList<>();
    for (int c = 0; c < 12; c++) {
      // The first dimension differs in its mean, and the second in its variance. LDA sees only the
      // first.
      Mixture source =
          new Mixture(
              new float[] {1},
              new float[][] {{c, 0, 0, 0, 0}},
              new float[][] {{1, c % 2 == 0 ? 0.2f : 5, 1, 1, 1}});
      classes.add(
          Scatter.of(
              Stream.generate(() -> mix.apply(draws.frame(source))).limit(3000).toList(), 5));
    }

    Affine found = Hlda.estimate(classes, 2);

    // What is kept of each hidden dimension.
    float[][] kept =
        found.apply(
            mix.apply(
                new float[][] {
                  {1, 0, 0, 0, 0},
                  {0, 1, 0, 0, 0},
                  {0, 0, 1, 0, 0},
                  {0, 0, 0, 1, 0},
                  {0, 0, 0, 0, 1}
                }));
    assertThat(Math.abs(kept[0][0])).isGreaterThan(0.9f);
    assertThat(Math.abs(kept[1][1])).isGreaterThan(0.5f);
    for (int nuisance = 2; nuisance < 5; nuisance++) {
      assertThat(kept[nuisance]).containsExactly(new float[2], within(0.05f));
    }
  }

  private static SimpleMatrix precision(float[] diagonal, float[] weights, float[][] basis) {
    float[] pairs = Frames.project(weights, basis);
    var precision = new SimpleMatrix(diagonal.length, diagonal.length);
    for (int i = 0, pair = 0; i < diagonal.length; i++) {
      precision.set(i, i, diagonal[i]);
      for (int j = 0; j < i; j++, pair++) {
        precision.set(i, j, pairs[pair]);
        precision.set(j, i, pairs[pair]);
      }
    }
    return precision;
  }

  @Test
  void eachSpamStepGainsUntilThePlantedPrecisionIsFound() {
    float[][] basis = draws.vectors(3, Spam.pairs(6), 0.1);
    float[] diagonal = {1, 2, 3, 1, 2, 4};
    float[] weights = {1, -1.5f, 0.5f};
    SimpleMatrix planted = precision(diagonal, weights, basis);
    var fit = new PrecisionFit(basis, planted.invert());

    for (int step = 0; step < 8; step++) {
      double before = fit.objective();
      fit.improve();
      assertThat(fit.objective()).isGreaterThan(before);
    }
    IntStream.range(0, 50).forEach(step -> fit.improve());

    assertThat(fit.weights()).containsExactly(weights, within(0.01f));
    assertThat(fit.diagonal()).containsExactly(diagonal, within(0.01f));
    assertThat((double) fit.logGain())
        .isCloseTo(Math.log(planted.determinant() / 48) / 2, within(0.01));
  }

  @Test
  void theBasisIsThePatternThatThePrecisionsShare() {
    float[][] pattern = draws.vectors(1, Spam.pairs(6), 0.2);
    float[] diagonal = {1, 2, 3, 1, 2, 4};
    List<Scatter> senones =
        Stream.of(-1f, 0.5f, 1f)
            .map(
                weight ->
                    new Scatter(
                        1e6,
                        new SimpleMatrix(6, 1),
                        precision(diagonal, new float[] {weight}, pattern).invert()))
            .toList();

    float[] found = SpamEstimator.basis(senones, Scatter.within(senones), 1)[0];

    float[] scaled = new float[found.length];
    Frames.addScaled(scaled, found, pattern[0][0] / found[0]);
    assertThat(scaled).containsExactly(pattern[0], within(0.005f));
  }
}
