package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.language.NGramModel;

/**
 * A pruned word graph under a language model of up to three words, with its best sentence and the
 * posterior of every arc. An arc fixes two words, so the states of the trigram are the arcs.
 */
final class RescoredGraph {
  /** Flattens the scores for the posteriors, which would otherwise be too sure of themselves. */
  static final float POSTERIOR_SCALE = 0.8f;

  private final WordGraph graph;
  private final int[] arcs;

  /** For each arc, the positions in {@link #arcs} of those that can precede it. */
  private final int[][] predecessors;

  /** The score of each arc after each of its predecessors. */
  private final float[][] steps;

  private final double[] posteriors;

  RescoredGraph(WordGraph graph, NGramModel model, float beam) {
    this.graph = graph;
    arcs = graph.arcsWithin(beam);
    predecessors = new int[arcs.length][];
    steps = new float[arcs.length][];
    int[][] incoming = new int[graph.nodeCount][];
    Arrays.fill(incoming, new int[0]);
    for (int i = 0; i < arcs.length; i++) {
      predecessors[i] = incoming[graph.sources[arcs[i]]];
      steps[i] = steps(arcs[i], predecessors[i], model);
      int target = graph.targets[arcs[i]];
      incoming[target] = Arrays.copyOf(incoming[target], incoming[target].length + 1);
      incoming[target][incoming[target].length - 1] = i;
    }
    posteriors = forwardBackward();
  }

  /** An arc from the start has no predecessor and one step. */
  private float[] steps(int arc, int[] before, NGramModel model) {
    int previous = graph.nodeWords[graph.sources[arc]];
    if (graph.sources[arc] == WordGraph.START) {
      return new float[] {
        graph.acousticScores[arc] + model.logProbability(previous, graph.word(arc))
      };
    }
    float[] scores = new float[before.length];
    for (int p = 0; p < before.length; p++) {
      int earlier = graph.nodeWords[graph.sources[arcs[before[p]]]];
      scores[p] =
          graph.acousticScores[arc] + model.logProbability(earlier, previous, graph.word(arc));
    }
    return scores;
  }

  private double opening(int i) {
    return graph.sources[arcs[i]] == WordGraph.START ? steps[i][0] : Double.NEGATIVE_INFINITY;
  }

  private boolean closes(int i) {
    return graph.entries[arcs[i]] == WordGraph.NO_ENTRY;
  }

  private double[] forwardBackward() {
    double[] forward = new double[arcs.length];
    double[] backward = new double[arcs.length];
    double total = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < arcs.length; i++) {
      forward[i] = POSTERIOR_SCALE * opening(i);
      for (int p = 0; p < predecessors[i].length; p++) {
        forward[i] =
            LogMath.add(forward[i], forward[predecessors[i][p]] + POSTERIOR_SCALE * steps[i][p]);
      }
      backward[i] = closes(i) ? 0 : Double.NEGATIVE_INFINITY;
      total = LogMath.add(total, forward[i] + backward[i]);
    }
    double[] result = new double[arcs.length];
    for (int i = arcs.length - 1; i >= 0; i--) {
      for (int p = 0; p < predecessors[i].length; p++) {
        int before = predecessors[i][p];
        backward[before] =
            LogMath.add(backward[before], backward[i] + POSTERIOR_SCALE * steps[i][p]);
      }
      result[i] = Math.exp(forward[i] + backward[i] - total);
    }
    return result;
  }

  /** The arcs of the best sentence, without the sentence end. */
  int[] bestPath() {
    double[] scores = new double[arcs.length];
    int[] chosen = new int[arcs.length];
    int last = -1;
    for (int i = 0; i < arcs.length; i++) {
      scores[i] = opening(i);
      chosen[i] = -1;
      for (int p = 0; p < predecessors[i].length; p++) {
        if (scores[predecessors[i][p]] + steps[i][p] > scores[i]) {
          chosen[i] = predecessors[i][p];
          scores[i] = scores[chosen[i]] + steps[i][p];
        }
      }
      if (closes(i) && (last < 0 || scores[i] > scores[last])) {
        last = i;
      }
    }
    return IntStream.iterate(chosen[last], i -> i >= 0, i -> chosen[i])
        .map(i -> arcs[i])
        .sorted()
        .toArray();
  }

  /**
   * A confusion network along a path: for each of its arcs, the posterior of every word that is
   * being said at the arc's middle frame. A sentence has one word there, so these sum to at most 1.
   * A rival that covers several middles counts only at the one nearest to its own.
   */
  List<Map<Integer, Double>> confusions(int[] path) {
    int[] middles = Arrays.stream(path).map(this::middle).toArray();
    List<Map<Integer, Double>> places =
        Stream.<Map<Integer, Double>>generate(HashMap::new).limit(path.length).toList();
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[i];
      int found = Arrays.binarySearch(middles, graph.starts[arc]);
      int nearest = -1;
      for (int place = found >= 0 ? found : -found - 1;
          place < path.length && middles[place] < graph.end(arc);
          place++) {
        if (nearest < 0
            || Math.abs(middles[place] - middle(arc)) < Math.abs(middles[nearest] - middle(arc))) {
          nearest = place;
        }
      }
      if (nearest >= 0) {
        places.get(nearest).merge(graph.word(arc), posteriors[i], Double::sum);
      }
    }
    return places;
  }

  private int middle(int arc) {
    return (graph.starts[arc] + graph.end(arc)) / 2;
  }
}
