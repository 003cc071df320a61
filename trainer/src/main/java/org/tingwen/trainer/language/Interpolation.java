package org.tingwen.trainer.language;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.NGramModel;

/** A weighted mixture of language models of one order and vocabulary. */
final class Interpolation {
  private static final int TUNING_ROUNDS = 30;

  private final List<NGramModel> models;
  private final double[] weights;

  /**
   * Finds the weights under which held-out sentences are likeliest, by expectation-maximization.
   */
  Interpolation(List<NGramModel> models, int[] heldOut) {
    this.models = models;
    weights = new double[models.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    int order = models.get(0).order();
    List<double[]> events =
        Arrays.stream(NGrams.keys(heldOut, order))
            .mapToObj(
                key ->
                    models.stream()
                        .mapToDouble(model -> Math.exp(NGrams.logProbability(model, key, order)))
                        .toArray())
            .toList();
    for (int round = 0; round < TUNING_ROUNDS && !events.isEmpty(); round++) {
      double[] shares = new double[weights.length];
      for (double[] event : events) {
        double mixed =
            IntStream.range(0, event.length).mapToDouble(m -> weights[m] * event[m]).sum();
        Arrays.setAll(shares, m -> shares[m] + weights[m] * event[m] / mixed);
      }
      Arrays.setAll(weights, m -> shares[m] / events.size());
    }
  }

  double weight(int model) {
    return weights[model];
  }

  /** One back-off model that gives every n-gram of any of the models its mixed probability. */
  NGramModel merged() {
    return NGrams.merged(models, this::probability);
  }

  private double probability(long key, int order) {
    double probability = 0;
    for (int m = 0; m < weights.length; m++) {
      probability += weights[m] * Math.exp(NGrams.logProbability(models.get(m), key, order));
    }
    return probability;
  }
}
