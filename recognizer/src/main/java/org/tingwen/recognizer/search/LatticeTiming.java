package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.language.Pronunciation;

/** Times the states of a word graph, and makes it anew under another acoustic model. */
final class LatticeTiming {
  private record Spoken(Pronunciation way, int start, int end) {}

  private final PrefixTree tree;
  private final StateTying tying;
  private final SearchOptions options;

  LatticeTiming(PrefixTree tree, StateTying tying, SearchOptions options) {
    this.tree = tree;
    this.tying = tying;
    this.options = options;
  }

  /** Of the arcs within the graph's beam, by the scores that it was searched with. */
  Lattice timed(WordGraph graph, float[][] scores) {
    Map<Spoken, List<AlignedSyllable>> timings = new HashMap<>();
    Map<Integer, Integer> nodes = new HashMap<>(Map.of(WordGraph.START, 0));
    List<Lattice.Arc> arcs = new ArrayList<>();
    for (int arc : graph.arcsWithin(options.graphBeam())) {
      Integer source = nodes.get(graph.sources[arc]);
      if (source == null) {
        // Rounding has kept an arc at the beam's edge, and dropped those before it.
        continue;
      }
      List<AlignedSyllable> syllables = List.of();
      float graphScore = graph.languageScores[arc];
      if (graph.entries[arc] != WordGraph.NO_ENTRY) {
        Pronunciation way = tree.pronunciation(graph.entries[arc]);
        syllables =
            timings.computeIfAbsent(
                new Spoken(way, graph.starts[arc], graph.end(arc)),
                one -> Aligner.alignWord(tying, way, one.start, one.end, FrameScores.of(scores)));
        graphScore += way.logProbability() - options.wordPenalty();
      }
      var phrase =
          new Phrase(graph.nodeFrames[graph.sources[arc]], graph.end(arc), syllables, null, null);
      int target = nodes.computeIfAbsent(graph.targets[arc], unused -> nodes.size());
      arcs.add(new Lattice.Arc(source, target, phrase, graphScore, arc));
    }
    return new Lattice(arcs);
  }

  /** The states keep their times. */
  WordGraph rescored(WordGraph graph, float[][] scores, ToDoubleFunction<Phrase> logLikelihood) {
    var rescored = new WordGraph();
    rescored.clear();
    for (Lattice.Arc arc : timed(graph, scores).inContext().arcs()) {
      int origin = arc.origin();
      if (arc.target() == rescored.nodeCount) {
        rescored.addNode(graph.word(origin), graph.end(origin));
      }
      double own =
          options.acousticScale() * logLikelihood.applyAsDouble(arc.phrase()) + arc.graphScore();
      rescored.addArc(
          arc.source(),
          arc.target(),
          graph.entries[origin],
          graph.starts[origin],
          (float) (rescored.nodeScores[arc.source()] + own),
          graph.languageScores[origin]);
    }
    return rescored;
  }
}
