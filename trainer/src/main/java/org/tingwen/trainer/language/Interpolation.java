package org.tingwen.trainer.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;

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
    List<List<NGramTable>> parts = models.stream().map(NGramModel::tables).toList();
    List<NGramTable> tables = new ArrayList<>();
    for (int n = 0; n < models.get(0).order(); n++) {
      int order = n + 1;
      long[] keys =
          NGrams.distinct(
              parts.stream()
                  .flatMapToLong(part -> Arrays.stream(part.get(order - 1).keys()))
                  .toArray());
      float[] logProbabilities = new float[keys.length];
      IntStream.range(0, keys.length)
          .parallel()
          .forEach(i -> logProbabilities[i] = logProbability(keys[i], order));
      tables.add(new NGramTable(keys, logProbabilities, new float[keys.length]));
    }
    return NGrams.normalized(tables);
  }

  private float logProbability(long key, int order) {
    double probability = 0;
    for (int m = 0; m < weights.length; m++) {
      probability += weights[m] * Math.exp(NGrams.logProbability(models.get(m), key, order));
    }
    return (float) Math.log(probability);
  }
}
