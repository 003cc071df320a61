package org.tingwen.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.recognizer.language.Lexicon;

class LatticeTest {
  private static List<List<Lattice.Arc>> paths(Lattice lattice, int from) {
    if (from == lattice.nodeCount() - 1) {
      return List.of(List.of());
    }
    return lattice.arcs().stream()
        .filter(arc -> arc.source() == from)
        .flatMap(
            arc ->
                paths(lattice, arc.target()).stream()
                    .map(rest -> Stream.concat(Stream.of(arc), rest.stream()).toList()))
        .toList();
  }

  private static List<List<Integer>> origins(List<List<Lattice.Arc>> paths) {
    return paths.stream().map(path -> path.stream().map(Lattice.Arc::origin).toList()).toList();
  }

  private static ToDoubleFunction<Phrase> by(ToyWorld world, float[][] scores) {
    return phrase -> {
      int[] senones = Triphones.none(world.tying).senones(phrase);
      return IntStream.range(0, senones.length)
          .mapToDouble(t -> scores[phrase.start() + t][senones[t]])
          .sum();
    };
  }

  @Test
  void inContextThePathsAreTheSameAndEachArcKnowsItsNeighbours() {
    for (int seed = 0; seed < 10; seed++) {
      var world = new ToyWorld(seed);
      Lattice lattice = world.decoder(world.tying, ToyWorld.UNPRUNED).lattice(world.scores(7));

      List<List<Lattice.Arc>> paths = paths(lattice.inContext(), 0);

      assertThat(origins(paths))
          .hasSizeGreaterThan(20)
          .containsExactlyInAnyOrderElementsOf(origins(paths(lattice, 0)));
      for (List<Lattice.Arc> path : paths) {
        for (int i = 1; i < path.size(); i++) {
          assertThat(path.get(i).phrase().before()).isEqualTo(path.get(i - 1).phrase().closing());
          assertThat(path.get(i - 1).phrase().after()).isEqualTo(path.get(i).phrase().opening());
        }
      }
    }
  }

  @Test
  void rescoringByTheSameScoresChangesNothing() {
    for (int seed = 0; seed < 20; seed++) {
      var world = new ToyWorld(seed);
      Decoder decoder = world.decoder(world.tying, ToyWorld.UNPRUNED);
      float[][] scores = world.scores(12);

      List<HeardWord> plain = decoder.decode(scores, false).words();
      List<HeardWord> rescored = decoder.decode(scores, false, by(world, scores)).words();

      assertThat(rescored).hasSameSizeAs(plain);
      for (int i = 0; i < plain.size(); i++) {
        assertThat(rescored.get(i).text()).isEqualTo(plain.get(i).text());
        assertThat(rescored.get(i).posterior()).isCloseTo(plain.get(i).posterior(), within(1e-3));
      }
    }
  }

  @Test
  void aFinerModelHasTheLastWord() {
    var world = new ToyWorld(3);
    Decoder decoder = world.decoder(world.tying, ToyWorld.UNPRUNED);

    Decoding decoding =
        decoder.decode(ToyWorld.spelling(1, 2), false, by(world, ToyWorld.spelling(1, 3)));

    assertThat(decoding.words()).extracting(HeardWord::text).containsExactly("比");
  }

  @Test
  void theConsensusIsOfCharactersThatSeveralSentencesShare() {
    Lexicon lexicon = new ToyWorld(1).lexicon;
    var graph = new WordGraph();
    graph.clear();
    // The sentences are 妈妈, the likeliest, and 八比 and 芭比.
    int[] first = {
      word(graph, lexicon, "妈", WordGraph.START, 10), word(graph, lexicon, "八", WordGraph.START, 10)
    };
    int[] last = {
      word(graph, lexicon, "妈", first[0], 20),
      word(graph, lexicon, "比", first[1], 20),
      word(graph, lexicon, "芭比", WordGraph.START, 20)
    };
    int end = graph.addNode(Lexicon.SENTENCE_END, 20);
    Arrays.stream(last).forEach(node -> graph.addArc(node, end, WordGraph.NO_ENTRY, 20, 0, 0));
    double[] posteriors = {0.4, 0.31, 0.4, 0.31, 0.29, 0.4, 0.31, 0.29};

    int[] path =
        new Consensus(graph, lexicon, new int[] {0, 2})
            .path(IntStream.range(0, 8).toArray(), posteriors);

    assertThat(Arrays.stream(path).mapToObj(arc -> lexicon.words().get(graph.word(arc))))
        .containsExactly("八", "比");
  }

  private static int word(WordGraph graph, Lexicon lexicon, String text, int source, int end) {
    int node = graph.addNode(lexicon.numbers().get(text), end);
    graph.addArc(source, node, 0, graph.nodeFrames[source], 0, 0);
    return node;
  }
}
