package org.tingwen.trainer.mpe;

import java.util.List;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.PhraseScorer;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.recognizer.search.Lattice;
import org.tingwen.recognizer.search.SearchOptions;
import org.tingwen.trainer.gaussian.GaussianMoments;

/**
 * The frames that would raise the expected accuracy if their Gaussians fitted them better, the
 * numerator, and those that would lower it, the denominator.
 */
final class MpeStatistics {
  /** A frame of less weight changes nothing. */
  private static final double LEAST_WEIGHT = 1e-3;

  private final Densities densities;
  private final PhraseScorer scorer;
  private final GaussianMoments numerator;
  private final GaussianMoments denominator;
  private double accuracy;
  private long phones;

  /** The scorer is of the same densities. */
  MpeStatistics(Densities densities, PhraseScorer scorer) {
    this.densities = densities;
    this.scorer = scorer;
    numerator = new GaussianMoments(densities.mixtures());
    denominator = new GaussianMoments(densities.mixtures());
  }

  void add(float[][] features, Alignment reference, Lattice lattice) {
    Triphones triphones = densities.triphones();
    PhraseScorer.Scores acoustics = scorer.scores(features);
    var judge = new PhoneAccuracy(reference, triphones.tying().initialStates());
    List<Lattice.Arc> arcs = lattice.arcs();
    int[][] senones = new int[arcs.size()][];
    double[] scores = new double[arcs.size()];
    double[] accuracies = new double[arcs.size()];
    for (int i = 0; i < scores.length; i++) {
      Phrase phrase = arcs.get(i).phrase();
      senones[i] = triphones.senones(phrase);
      scores[i] =
          SearchOptions.GAUSSIAN_SCALE * acoustics.of(senones[i], phrase.start())
              + arcs.get(i).graphScore();
      accuracies[i] = judge.of(phrase);
    }
    var expected = new ExpectedAccuracy(lattice, scores, accuracies);
    accuracy += expected.value();
    phones += judge.phoneCount();

    // By senone and frame. What arcs of opposite sign share cancels.
    float[][] weights = new float[triphones.senoneCount()][];
    for (int i = 0; i < scores.length; i++) {
      float derivative = (float) expected.derivative(i);
      for (int t = 0; t < senones[i].length; t++) {
        if (weights[senones[i][t]] == null) {
          weights[senones[i][t]] = new float[features.length];
        }
        weights[senones[i][t]][arcs.get(i).phrase().start() + t] += derivative;
      }
    }
    add(features, weights, acoustics);
  }

  private void add(float[][] features, float[][] weights, PhraseScorer.Scores acoustics) {
    for (int senone = 0; senone < weights.length; senone++) {
      for (int t = 0; weights[senone] != null && t < features.length; t++) {
        float weight = weights[senone][t];
        if (Math.abs(weight) >= LEAST_WEIGHT) {
          (weight > 0 ? numerator : denominator)
              .of(senone, acoustics.nearest(t, senone))
              .add(features[t], Math.abs(weight));
        }
      }
    }
  }

  /** Adds another's, and returns this. */
  MpeStatistics merge(MpeStatistics other) {
    numerator.merge(other.numerator);
    denominator.merge(other.denominator);
    accuracy += other.accuracy;
    phones += other.phones;
    return this;
  }

  Densities densities() {
    return densities;
  }

  /** The objective: the expected accuracy for each phone of the references, at most 1. */
  double objective() {
    return accuracy / (double) phones;
  }

  /**
   * The densities after one update. Under SPAM only the means move.
   *
   * @param likeliest the same Gaussians as maximum likelihood made them
   */
  Densities updated(Densities likeliest, double caution) {
    return densities.withMixtures(
        senone -> {
          Mixture mixture = densities.mixtures().get(senone);
          float[][] means = new float[mixture.size()][];
          float[][] precisions = new float[mixture.size()][];
          for (int g = 0; g < mixture.size(); g++) {
            var update =
                new ExtendedBaumWelch(
                    numerator.of(senone, g),
                    denominator.of(senone, g),
                    likeliest.mixtures().get(senone),
                    mixture,
                    g,
                    caution);
            means[g] = update.mean();
            precisions[g] = densities.spam() == null ? update.precision() : mixture.precision(g);
          }
          return mixture.with(means, precisions);
        });
  }
}
