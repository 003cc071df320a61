package org.tingwen.trainer.neural;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.features.NeuralFeatures;

/** A senone and when it was said, in frames of 10 ms. */
record Span(int senone, double start, double end) {
  /** Shorter gaps between syllables are closures, not pauses. */
  private static final int SHORTEST_PAUSE = 7;

  /** The syllables of an alignment, each with the pause after it, and first any pause before. */
  static List<List<Span>> bySyllable(Alignment alignment, StateTying tying) {
    List<List<Span>> groups = new ArrayList<>();
    List<Span> group = new ArrayList<>();
    int reached = 0;
    for (AlignedSyllable syllable : alignment.syllables()) {
      if (syllable.start(0) - reached >= SHORTEST_PAUSE) {
        group.add(new Span(StateTying.SILENCE, reached, syllable.start(0)));
        reached = syllable.start(0);
      }
      groups.add(group);
      group = new ArrayList<>();
      int[] senones = tying.senones(syllable.syllable());
      for (int state = 0; state < senones.length; state++) {
        group.add(new Span(senones[state], reached, syllable.start(state + 1)));
        reached = syllable.start(state + 1);
      }
    }
    if (alignment.frames() - reached >= NeuralFeatures.STACK) {
      group.add(new Span(StateTying.SILENCE, reached, alignment.frames()));
    }
    groups.add(group);
    groups.removeIf(List::isEmpty);
    return groups;
  }
}
