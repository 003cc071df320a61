package org.tingwen.trainer.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;

/** Shrinks a model by dropping the n-grams whose loss adds least to its relative entropy. */
final class Pruning {
  private Pruning() {}

  /**
   * Keeps the unigrams, the {@code size} most useful longer n-grams, and the histories of those.
   *
   * @param frequencies of each word in running text, which Kneser-Ney unigrams are not
   */
  static NGramModel prune(NGramModel model, double[] frequencies, int size) {
    List<NGramTable> tables = new ArrayList<>(model.tables());
    List<double[]> costs = new ArrayList<>();
    for (int order = 2; order <= model.order(); order++) {
      costs.add(costs(model, tables, order, frequencies));
    }
    double[] sorted = costs.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    if (sorted.length <= size) {
      return model;
    }
    double threshold = sorted[sorted.length - size];
    long[] needed = {};
    for (int order = model.order(); order >= 2; order--) {
      NGramTable kept = keep(tables.get(order - 1), costs.get(order - 2), threshold, needed);
      tables.set(order - 1, kept);
      needed = NGrams.distinct(Arrays.stream(kept.keys()).map(NGramTable::history).toArray());
    }
    return NGrams.normalized(tables);
  }

  /**
   * P(history) times the divergence of the n-gram's probability from what backing off would give.
   */
  private static double[] costs(
      NGramModel model, List<NGramTable> tables, int order, double[] frequencies) {
    NGramTable table = tables.get(order - 1);
    NGramTable histories = tables.get(order - 2);
    return IntStream.range(0, table.keys().length)
        .parallel()
        .mapToDouble(
            i -> {
              long history = NGramTable.history(table.keys()[i]);
              int at = Arrays.binarySearch(histories.keys(), history);
              double ofHistory =
                  order == 2
                      ? frequencies[NGramTable.word(history)]
                      : frequencies[NGramTable.word(NGramTable.history(history))]
                          * Math.exp(histories.logProbabilities()[at]);
              double own = table.logProbabilities()[i];
              double backedOff =
                  histories.backoffs()[at]
                      + NGrams.logProbability(model, table.keys()[i], order - 1);
              return ofHistory * (Math.exp(own) * (own - backedOff - 1) + Math.exp(backedOff));
            })
        .toArray();
  }

  private static NGramTable keep(
      NGramTable table, double[] costs, double threshold, long[] needed) {
    int[] kept =
        IntStream.range(0, costs.length)
            .filter(i -> costs[i] >= threshold || Arrays.binarySearch(needed, table.keys()[i]) >= 0)
            .toArray();
    var result =
        new NGramTable(new long[kept.length], new float[kept.length], new float[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      result.keys()[i] = table.keys()[kept[i]];
      result.logProbabilities()[i] = table.logProbabilities()[kept[i]];
    }
    return result;
  }
}
