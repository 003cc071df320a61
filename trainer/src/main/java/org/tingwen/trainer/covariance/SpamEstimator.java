package org.tingwen.trainer.covariance;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.Spam;
import org.tingwen.trainer.gaussian.AlignedCorpus;
import org.tingwen.trainer.gaussian.Eigenvectors;

/**
 * Gives diagonal Gaussians {@link Spam} precision matrices, by maximum likelihood. The basis is the
 * principal components of the senones' own precision matrices. Means and weights stay as they are.
 */
public final class SpamEstimator {
  private static final int BASIS_MATRICES = 24;
  private static final int STEPS = 8;

  /**
   * A Gaussian's covariance is drawn towards its senone's, and that towards all, by so many frames.
   */
  private static final double SMOOTHING_FRAMES = 40;

  private record Fitted(Mixture mixture, Spam.Weights weights) {}

  private SpamEstimator() {}

  public static Densities estimate(AlignedCorpus corpus, Densities diagonal) throws IOException {
    List<Scatter> senones =
        corpus.bySenone(diagonal.triphones(), frames -> pooled(scatters(diagonal, frames)));
    SimpleMatrix general = Scatter.within(senones);
    float[][] basis = basis(senones, general, BASIS_MATRICES);
    List<Fitted> fitted =
        corpus.bySenone(
            diagonal.triphones(),
            frames ->
                fit(
                    diagonal.mixtures().get(frames.senone()),
                    scatters(diagonal, frames),
                    senones.get(frames.senone()).smoothed(general, SMOOTHING_FRAMES),
                    basis));
    return new Densities(
        diagonal.triphones(),
        fitted.stream().map(Fitted::mixture).toList(),
        new Spam(basis, fitted.stream().map(Fitted::weights).toList()),
        Map.of());
  }

  /** Of the frames that are nearest to each Gaussian of a senone. */
  private static List<Scatter> scatters(Densities densities, AlignedCorpus.SenoneFrames frames) {
    Mixture mixture = densities.mixtures().get(frames.senone());
    Map<Integer, List<float[]>> nearest =
        frames.sample().stream().collect(Collectors.groupingBy(mixture::nearest));
    return IntStream.range(0, mixture.size())
        .mapToObj(g -> Scatter.of(nearest.getOrDefault(g, List.of()), mixture.dimensions()))
        .toList();
  }

  private static Scatter pooled(List<Scatter> gaussians) {
    return new Scatter(
        Scatter.total(gaussians), gaussians.get(0).mean(), Scatter.within(gaussians));
  }

  /**
   * The components are found where the general variances are 1, so that all dimensions count alike.
   */
  static float[][] basis(List<Scatter> senones, SimpleMatrix general, int count) {
    int dimensions = general.getNumRows();
    double[] scales =
        belowDiagonal(dimensions, (i, j) -> Math.sqrt(general.get(i, i) * general.get(j, j)));
    var rows = new DMatrixRMaj(senones.size(), scales.length);
    for (int s = 0; s < senones.size(); s++) {
      SimpleMatrix precision = senones.get(s).smoothed(general, SMOOTHING_FRAMES).invert();
      double[] pairs = belowDiagonal(dimensions, precision::get);
      for (int p = 0; p < pairs.length; p++) {
        rows.set(s, p, Math.sqrt(senones.get(s).count()) * scales[p] * pairs[p]);
      }
    }
    SimpleMatrix products = SimpleMatrix.wrap(CommonOps_DDRM.multTransA(rows, rows, null));
    SimpleMatrix components = Eigenvectors.principal(products, count, value -> 1);
    float[][] basis = new float[count][scales.length];
    for (int k = 0; k < count; k++) {
      for (int p = 0; p < scales.length; p++) {
        basis[k][p] = (float) (components.get(p, k) / scales[p]);
      }
    }
    return basis;
  }

  private static double[] belowDiagonal(
      int dimensions, ToDoubleBiFunction<Integer, Integer> element) {
    return IntStream.range(0, dimensions)
        .boxed()
        .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> element.applyAsDouble(i, j)))
        .toArray();
  }

  private static Fitted fit(
      Mixture mixture, List<Scatter> gaussians, SimpleMatrix ofSenone, float[][] basis) {
    float[][] means = new float[mixture.size()][];
    float[][] diagonals = new float[mixture.size()][];
    var weights = new Spam.Weights(new float[mixture.size()][], new float[mixture.size()]);
    for (int g = 0; g < mixture.size(); g++) {
      var fit = new PrecisionFit(basis, gaussians.get(g).smoothed(ofSenone, SMOOTHING_FRAMES));
      for (int step = 0; step < STEPS; step++) {
        fit.improve();
      }
      means[g] = mixture.mean(g);
      diagonals[g] = fit.diagonal();
      weights.ofBasis()[g] = fit.weights();
      weights.logGains()[g] = fit.logGain();
    }
    return new Fitted(mixture.with(means, diagonals), weights);
  }
}
