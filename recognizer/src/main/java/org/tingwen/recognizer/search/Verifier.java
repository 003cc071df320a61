package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;

/**
 * Judges a word by its sound alone. Each INITIAL and FINAL is compared, on its own frames, with the
 * best of all INITIALs or FINALs. With LLR the log ratio of the two likelihoods, the unit scores 2
 * / (1 + exp(-slope * LLR)): 1 if it is itself the best, and towards 0 as it falls behind.
 */
final class Verifier {
  private static final double SLOPE = 0.5;

  private final StateTying tying;
  private final int[][] initials;
  private final int[][] finals;

  Verifier(StateTying tying) {
    this.tying = tying;
    initials = distinct(this::initial);
    finals = distinct(this::fin);
  }

  private int[] initial(Syllable syllable) {
    return Arrays.copyOf(tying.senones(syllable), tying.initialStates());
  }

  private int[] fin(Syllable syllable) {
    int[] senones = tying.senones(syllable);
    return Arrays.copyOfRange(senones, tying.initialStates(), senones.length);
  }

  private int[][] distinct(Function<Syllable, int[]> unit) {
    Set<int[]> units = new TreeSet<>(Arrays::compare);
    tying.syllables().forEach(syllable -> units.add(unit.apply(syllable)));
    return units.toArray(int[][]::new);
  }

  /** The mean score of the units of aligned syllables, from 0 to 1. */
  double score(List<AlignedSyllable> syllables, float[][] scores) {
    double sum = 0;
    for (AlignedSyllable aligned : syllables) {
      int boundary = aligned.start(tying.initialStates());
      sum +=
          score(
              initial(aligned.syllable()),
              initials,
              Arrays.copyOfRange(scores, aligned.start(0), boundary));
      sum +=
          score(
              fin(aligned.syllable()), finals, Arrays.copyOfRange(scores, boundary, aligned.end()));
    }
    return sum / (2 * syllables.size());
  }

  private static double score(int[] unit, int[][] rivals, float[][] frames) {
    float[] states = new float[unit.length];
    float best = Float.NEGATIVE_INFINITY;
    for (int[] rival : rivals) {
      best = Math.max(best, logLikelihood(rival, frames, states));
    }
    return 2 / (1 + Math.exp(-SLOPE * (logLikelihood(unit, frames, states) - best)));
  }

  private static float logLikelihood(int[] unit, float[][] frames, float[] states) {
    Arrays.fill(states, Float.NEGATIVE_INFINITY);
    states[0] = 0;
    for (int t = 0; t < frames.length; t++) {
      for (int s = Math.min(t, unit.length - 1); s > 0; s--) {
        states[s] = Math.max(states[s], states[s - 1]) + frames[t][unit[s]];
      }
      states[0] += frames[t][unit[0]];
    }
    return states[unit.length - 1];
  }
}
