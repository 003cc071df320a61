package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tingwen.recognizer.language.Lexicon;

/** The posteriors of a word graph's arcs, and what they say of the places along one path. */
final class ArcPosteriors {
  /** Word boundaries this many frames apart are the same. */
  private static final int SLACK = 3;

  /** A word in place of those of a path from one position to another, both included. */
  record Substitution(int word, int first, int last) {}

  private final WordGraph graph;
  private final int[] arcs;
  private final double[] posteriors;

  ArcPosteriors(WordGraph graph, int[] arcs, double[] posteriors) {
    this.graph = graph;
    this.arcs = arcs;
    this.posteriors = posteriors;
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

  /** The sentence with the fewest expected errors, given the likeliest. */
  int[] consensus(int[] likeliest, Lexicon lexicon) {
    return new Consensus(graph, lexicon, likeliest).path(arcs, posteriors);
  }

  /** The posterior of each wanted word that begins and ends where words of the path do. */
  Map<Substitution, Double> substitutions(int[] path, IntPredicate wanted) {
    int[] starts = Arrays.stream(path).map(arc -> graph.starts[arc]).toArray();
    int[] ends = Arrays.stream(path).map(graph::end).toArray();
    Map<Substitution, Double> found = new LinkedHashMap<>();
    for (int i = 0; i < arcs.length; i++) {
      int word = graph.word(arcs[i]);
      if (posteriors[i] > 0 && wanted.test(word)) {
        int first = nearest(starts, graph.starts[arcs[i]]);
        int last = nearest(ends, graph.end(arcs[i]));
        if (first >= 0 && last >= first) {
          found.merge(new Substitution(word, first, last), posteriors[i], Double::sum);
        }
      }
    }
    return found;
  }

  /** The position of the boundary nearest to a frame; negative if none is near. */
  private static int nearest(int[] boundaries, int frame) {
    int found = -1;
    for (int distance = 0; distance <= SLACK && found < 0; distance++) {
      found =
          Math.max(
              Arrays.binarySearch(boundaries, frame - distance),
              Arrays.binarySearch(boundaries, frame + distance));
    }
    return found;
  }

  private int middle(int arc) {
    return (graph.starts[arc] + graph.end(arc)) / 2;
  }
}
