package org.tingwen.recognizer.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.language.Pronunciation;

/**
 * Viterbi alignment of words to frames, choosing among each word's pronunciations and allowing
 * silence around every word. Time and memory grow as frames times states, which suits sentences.
 */
public final class Aligner {
  /** A state of the sentence's HMM: the {@code position}-th of its syllable, or silence. */
  private record State(
      int senone, @Nullable Syllable syllable, int position, List<Integer> sources, float entry) {}

  /** Stands among the sources of the states in which a path may begin. */
  private static final int BEGINNING = -1;

  private final List<State> states = new ArrayList<>();
  private final StateTying tying;
  private List<Integer> exits = List.of(BEGINNING);

  private Aligner(StateTying tying) {
    this.tying = tying;
  }

  /** The best alignment; none if the frames are too few or a word cannot be pronounced. */
  public static Optional<Alignment> align(
      StateTying tying, List<List<Pronunciation>> words, int frames, FrameScores scores) {
    var aligner = new Aligner(tying);
    aligner.addOptionalSilence();
    for (List<Pronunciation> ways : words) {
      aligner.addWord(ways);
      aligner.addOptionalSilence();
    }
    return frames == 0 ? Optional.empty() : aligner.align(0, frames, scores);
  }

  /** Times the states of a word that is known to fill the frames from start up to end. */
  public static List<AlignedSyllable> alignWord(
      StateTying tying, Pronunciation way, int start, int end, FrameScores scores) {
    var aligner = new Aligner(tying);
    aligner.addWord(List.of(way));
    return aligner.align(start, end - start, scores).orElseThrow().syllables();
  }

  private void addWord(List<Pronunciation> ways) {
    exits = ways.stream().filter(way -> tying.covers(way.syllables())).map(this::add).toList();
  }

  private void addOptionalSilence() {
    states.add(new State(StateTying.SILENCE, null, 0, exits, 0));
    exits = Stream.concat(exits.stream(), Stream.of(states.size() - 1)).toList();
  }

  /** Adds a chain of states and returns its last. */
  private int add(Pronunciation way) {
    List<Integer> sources = exits;
    float entry = way.logProbability();
    for (Syllable syllable : way.syllables()) {
      int[] senones = tying.senones(syllable);
      for (int position = 0; position < senones.length; position++) {
        states.add(new State(senones[position], syllable, position, sources, entry));
        sources = List.of(states.size() - 1);
        entry = 0;
      }
    }
    return states.size() - 1;
  }

  private Optional<Alignment> align(int offset, int frames, FrameScores scores) {
    // best[s][t]: the best path that is in state s at frame t. Sources come before their states.
    float[][] best = new float[states.size()][frames];
    float[] arriving = new float[frames];
    for (int s = 0; s < best.length; s++) {
      State state = states.get(s);
      Arrays.fill(arriving, Float.NEGATIVE_INFINITY);
      for (int source : state.sources()) {
        for (int t = 0; source != BEGINNING && t < frames; t++) {
          arriving[t] = Math.max(arriving[t], best[source][t]);
        }
      }
      float score = state.sources().contains(BEGINNING) ? state.entry() : Float.NEGATIVE_INFINITY;
      for (int t = 0; t < frames; t++) {
        score += scores.score(offset + t, state.senone());
        best[s][t] = score;
        float entering = arriving[t] + state.entry();
        score = entering > score ? entering : score;
      }
    }
    int last = bestOf(exits, best, frames - 1);
    float score = best[last][frames - 1];
    return score == Float.NEGATIVE_INFINITY
        ? Optional.empty()
        : Optional.of(new Alignment(frames, syllables(trace(best, last), offset), score));
  }

  private static int bestOf(List<Integer> candidates, float[][] best, int frame) {
    int chosen = BEGINNING;
    for (int candidate : candidates) {
      if (candidate != BEGINNING
          && (chosen == BEGINNING || best[candidate][frame] > best[chosen][frame])) {
        chosen = candidate;
      }
    }
    return chosen;
  }

  private int[] trace(float[][] best, int last) {
    int[] path = new int[best[last].length];
    path[path.length - 1] = last;
    for (int t = path.length - 2; t >= 0; t--) {
      int next = path[t + 1];
      State state = states.get(next);
      int source = bestOf(state.sources(), best, t);
      path[t] =
          source != BEGINNING && best[source][t] + state.entry() > best[next][t] ? source : next;
    }
    return path;
  }

  private List<AlignedSyllable> syllables(int[] path, int offset) {
    List<AlignedSyllable> syllables = new ArrayList<>();
    int[] boundaries = new int[0];
    for (int t = 0; t < path.length; t++) {
      State state = states.get(path[t]);
      Syllable syllable = state.syllable();
      if (syllable == null) {
        continue;
      }
      if (state.position() == 0 && (t == 0 || path[t - 1] != path[t])) {
        boundaries = new int[tying.senones(syllable).length + 1];
        boundaries[0] = offset + t;
        syllables.add(new AlignedSyllable(syllable, boundaries));
      }
      boundaries[state.position() + 1] = offset + t + 1;
    }
    return syllables;
  }
}
