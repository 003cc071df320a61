package org.tingwen.recognizer.support;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.frontend.Affine;
import org.tingwen.recognizer.frontend.PlpFrontEnd;
import org.tingwen.recognizer.frontend.Vtln;
import org.tingwen.recognizer.gaussian.Condition;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.gaussian.Spam;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.recognizer.transcript.Turn;

/** A tiny random Gaussian model that has every optional part. */
public final class FullGaussianModel {
  public static final int DIMENSIONS = 5;
  public static final Condition SHIFTED = new Condition(Turn.Sex.MALE, Turn.Band.TELEPHONE);

  private FullGaussianModel() {}

  /** For rescoring, senone 2 gets a twin for when a syllable follows. */
  public static GaussianModel of(StateTying tying) {
    var draws = new Draws(1);
    int count = tying.senoneCount();
    int[][] senones = new int[count][];
    Arrays.setAll(senones, one -> one == 2 ? new int[] {one, count} : new int[] {one});
    var triphones =
        new Triphones(
            tying,
            tying.syllables().stream()
                .collect(Collectors.toMap(one -> one, one -> new Triphones.Classes(1, 1))),
            senones);
    var spam =
        new Spam(
            draws.vectors(2, Spam.pairs(DIMENSIONS), 0.2),
            Stream.generate(() -> new Spam.Weights(draws.vectors(1, 2, 0.5), draws.vector(1, 1)))
                .limit(count + 1)
                .toList());
    List<float[][]> shifts =
        Stream.generate(() -> draws.vectors(1, DIMENSIONS, 0.3)).limit(count + 1).toList();
    return new GaussianModel(
        PlpFrontEnd.PLAIN
            .withVtln(new Vtln(Draws.around(draws.vector(39, 1))))
            .withProjection(Affine.of(new SimpleMatrix(draws.vectors(2, 40, 0.2))))
            .withPitch()
            .withGaussianisation(),
        new Densities(Triphones.none(tying), draws.mixtures(count, DIMENSIONS, 1)),
        new Densities(
            triphones, draws.mixtures(count + 1, DIMENSIONS, 1), spam, Map.of(SHIFTED, shifts)),
        new Recipe(3, Set.of(Recipe.Method.values())));
  }
}
