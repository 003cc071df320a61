package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.align.Phrase;

/**
 * A word graph in which every state is timed, so that other Gaussians can score it or learn from
 * it. Node 0 is the start. Every arc comes after all arcs into the node that it leaves, nodes are
 * numbered in the order that they are reached, and the last is the end.
 */
public record Lattice(List<Arc> arcs) {
  /**
   * A word with any silence before it, or the silence at the end.
   *
   * @param graphScore all of its score but the acoustic part
   * @param origin its number in the word graph
   */
  public record Arc(int source, int target, Phrase phrase, float graphScore, int origin) {}

  /**
   * A node of the lattice, for the paths on which it is followed by some syllable or by a pause.
   */
  private record Junction(int node, @Nullable Syllable next) {}

  public int nodeCount() {
    return arcs.get(arcs.size() - 1).target + 1;
  }

  /** The same paths, with nodes split until every arc knows the syllables on both its sides. */
  public Lattice inContext() {
    int end = nodeCount() - 1;
    List<Set<Junction>> junctions =
        Stream.<Set<Junction>>generate(LinkedHashSet::new).limit(end + 1).toList();
    arcs.forEach(
        arc -> junctions.get(arc.source).add(new Junction(arc.source, arc.phrase.opening())));
    junctions.get(end).add(new Junction(end, null));
    // For each junction, its new node after each previous syllable.
    Map<Junction, Map<Optional<Syllable>, Integer>> nodes = new HashMap<>();
    junctions.get(0).forEach(start -> nodes.put(start, Map.of(Optional.empty(), 0)));
    List<Arc> split = new ArrayList<>();
    int reached = 1;
    for (Arc arc : arcs) {
      var sources = nodes.getOrDefault(new Junction(arc.source, arc.phrase.opening()), Map.of());
      for (Map.Entry<Optional<Syllable>, Integer> source : sources.entrySet()) {
        for (Junction junction : junctions.get(arc.target)) {
          var targets = nodes.computeIfAbsent(junction, unused -> new LinkedHashMap<>());
          Integer target = targets.get(Optional.ofNullable(arc.phrase.closing()));
          if (target == null) {
            target = reached++;
            targets.put(Optional.ofNullable(arc.phrase.closing()), target);
          }
          Phrase phrase = arc.phrase.between(source.getKey().orElse(null), junction.next);
          split.add(new Arc(source.getValue(), target, phrase, arc.graphScore, arc.origin));
        }
      }
    }
    return new Lattice(split);
  }
}
