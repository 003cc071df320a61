package org.tingwen.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.Pronunciation;

class TreeSearchTest {
  private record Sentence(double score, List<Integer> words) {}

  /** Tries every word sequence with every way of dividing the frames among its states. */
  private static Sentence exhaustive(ToyWorld world, float[][] scores, int frame, int previous) {
    if (frame == scores.length) {
      return new Sentence(world.bigram.logProbability(previous, Lexicon.SENTENCE_END), List.of());
    }
    Sentence rest = exhaustive(world, scores, frame + 1, previous);
    Sentence best = new Sentence(rest.score + scores[frame][StateTying.SILENCE], rest.words);
    for (int word = 0; word < world.lexicon.size(); word++) {
      for (Pronunciation way : world.lexicon.pronunciations(word)) {
        int[] senones = world.tying.senones(way.syllables());
        for (int end = frame + senones.length; end <= scores.length; end++) {
          rest = exhaustive(world, scores, end, word);
          double score =
              rest.score
                  + bestDivision(senones, 0, scores, frame, end)
                  + way.logProbability()
                  + world.bigram.logProbability(previous, word)
                  - ToyWorld.UNPRUNED.wordPenalty();
          if (score > best.score) {
            best =
                new Sentence(score, Stream.concat(Stream.of(word), rest.words.stream()).toList());
          }
        }
      }
    }
    return best;
  }

  private static double bestDivision(
      int[] senones, int state, float[][] scores, int frame, int end) {
    if (frame == end || state == senones.length) {
      return frame == end && state == senones.length ? 0 : Double.NEGATIVE_INFINITY;
    }
    return scores[frame][senones[state]]
        + Math.max(
            bestDivision(senones, state, scores, frame + 1, end),
            bestDivision(senones, state + 1, scores, frame + 1, end));
  }

  @Test
  void findsWhatExhaustiveSearchFinds() {
    for (int seed = 0; seed < 60; seed++) {
      var world = new ToyWorld(seed);
      float[][] scores = world.scores(1 + seed % 9);
      Sentence truth = exhaustive(world, scores, 0, Lexicon.SENTENCE_START);
      var search = new TreeSearch(world.tree(), world.bigram, ToyWorld.UNPRUNED);

      for (float[][] lookAheadScores :
          List.of(scores, new SyllableLoop(world.tying).withLookAhead(scores))) {
        WordGraph graph = search.search(scores, lookAheadScores);
        int[] path = new RescoredGraph(graph, world.bigram, 1000).bestPath();

        assertThat((double) graph.bestScore())
            .as("seed " + seed)
            .isCloseTo(truth.score, within(1e-3));
        assertThat(Arrays.stream(path).map(graph::word).boxed().toList()).isEqualTo(truth.words);
      }
    }
  }

  @Test
  void lookAheadSavesAPathThatStartsBadly() {
    var world = new ToyWorld(0);
    // The first frame favours m, but only b can go on to the i that follows.
    float[][] scores = {{-50, -12, -50, -50, 0}, {-50, -50, -50, 0, -50}};
    var search =
        new TreeSearch(
            world.tree(), world.bigram, new SearchOptions(1, 0, 8, 100, 100, 8, 0, true, false));

    assertThat(search.search(scores, scores).bestScore()).isLessThan(-50);
    assertThat(
            search.search(scores, new SyllableLoop(world.tying).withLookAhead(scores)).bestScore())
        .isGreaterThan(-30);
  }

  @Test
  void theNarrowestBeamStillEndsTheSentence() {
    for (int seed = 0; seed < 30; seed++) {
      var world = new ToyWorld(seed);
      float[][] scores = world.scores(40);
      var search =
          new TreeSearch(
              world.tree(), world.bigram, new SearchOptions(1, 0, 0.1f, 1, 1, 1, 0, false, false));

      assertThat(search.search(scores, scores).bestScore()).isFinite();
    }
  }

  @Test
  void theFrameLoopAllocatesNothing() {
    var world = new ToyWorld(1);
    float[][] scores = world.scores(2000);
    var search = new TreeSearch(world.tree(), world.bigram, ToyWorld.UNPRUNED);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    search.search(scores, scores);

    long before = threads.getCurrentThreadAllocatedBytes();
    search.search(scores, scores);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(allocated).isLessThan(scores.length);
  }
}
