package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.language.Lexicon;

/**
 * Confusion network decoding. The network has a slot at the middle of each character of the
 * likeliest sentence. Any sentence says at most one character there, so the arcs' posteriors give
 * each slot a distribution. The result is the path of the graph with the fewest expected errors.
 */
final class Consensus {
  private static final int NO_SLOT = -1;

  /** Of two ways to cut the same characters into words, this favours the likelier. */
  private static final double TIE_BREAK = 1e-3;

  private final WordGraph graph;
  private final Lexicon lexicon;
  private final double[] middles;
  private final List<Map<Integer, Double>> slots;

  /** The posterior that anything at all is said in each slot. */
  private final double[] filled;

  Consensus(WordGraph graph, Lexicon lexicon, int[] likeliest) {
    this.graph = graph;
    this.lexicon = lexicon;
    middles =
        Arrays.stream(likeliest)
            .boxed()
            .flatMapToDouble(
                arc ->
                    IntStream.range(0, characters(arc).length)
                        .mapToDouble(i -> frameAt(arc, (i + 0.5) / characters(arc).length)))
            .toArray();
    slots = Stream.<Map<Integer, Double>>generate(HashMap::new).limit(middles.length).toList();
    filled = new double[middles.length];
  }

  /** Takes arcs in order, and gives those of the best sentence without the sentence end. */
  int[] path(int[] arcs, double[] posteriors) {
    for (int i = 0; i < arcs.length; i++) {
      vote(arcs[i], posteriors[i]);
    }
    double[] gains = new double[graph.nodeCount];
    int[] entering = new int[graph.nodeCount];
    Arrays.fill(gains, 1, gains.length, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[i];
      double gain = gains[graph.sources[arc]] + gain(arc) + TIE_BREAK * Math.log(posteriors[i]);
      if (gain > gains[graph.targets[arc]]) {
        gains[graph.targets[arc]] = gain;
        entering[graph.targets[arc]] = arc;
      }
    }
    return IntStream.iterate(
            graph.sources[entering[graph.nodeCount - 1]],
            node -> node != WordGraph.START,
            node -> graph.sources[entering[node]])
        .map(node -> entering[node])
        .sorted()
        .toArray();
  }

  private void vote(int arc, double posterior) {
    int[] characters = characters(arc);
    for (int i = 0; i < characters.length; i++) {
      int slot = slot(arc, i, characters.length);
      if (slot != NO_SLOT) {
        slots.get(slot).merge(characters[i], posterior, Double::sum);
        filled[slot] += posterior;
      }
    }
  }

  /** The errors that an arc's characters are expected to save, against saying nothing. */
  private double gain(int arc) {
    int[] characters = characters(arc);
    double gain = 0;
    for (int i = 0; i < characters.length; i++) {
      int slot = slot(arc, i, characters.length);
      gain +=
          slot == NO_SLOT
              ? -1
              : slots.get(slot).getOrDefault(characters[i], 0.0) - (1 - filled[slot]);
    }
    return gain;
  }

  /** Of the slots that a character covers, the nearest to its own middle. */
  private int slot(int arc, int position, int length) {
    double from = frameAt(arc, (double) position / length);
    double to = frameAt(arc, (position + 1.0) / length);
    int found = Arrays.binarySearch(middles, (from + to) / 2);
    int nearest = found >= 0 ? found : -found - 1;
    if (nearest == middles.length
        || (nearest > 0 && middles[nearest - 1] + middles[nearest] > from + to)) {
      nearest--;
    }
    return nearest >= 0 && from <= middles[nearest] && middles[nearest] < to ? nearest : NO_SLOT;
  }

  private double frameAt(int arc, double share) {
    return graph.starts[arc] + share * (graph.end(arc) - graph.starts[arc]);
  }

  private int[] characters(int arc) {
    return graph.entries[arc] == WordGraph.NO_ENTRY
        ? new int[0]
        : lexicon.words().get(graph.word(arc)).codePoints().toArray();
  }
}
