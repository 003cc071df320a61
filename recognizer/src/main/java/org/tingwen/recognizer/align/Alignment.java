package org.tingwen.recognizer.align;

import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;

/**
 * The syllables of an utterance in time. Frames outside them are silence.
 *
 * @param score the log likelihood of the path
 */
public record Alignment(int frames, List<AlignedSyllable> syllables, float score) {
  /** The senone of each frame, under any tying with as many states to a syllable. */
  public int[] senones(StateTying tying) {
    int[] senones = new int[frames];
    Arrays.fill(senones, StateTying.SILENCE);
    for (AlignedSyllable aligned : syllables) {
      int[] states = tying.senones(aligned.syllable());
      for (int state = 0; state < states.length; state++) {
        Arrays.fill(senones, aligned.start(state), aligned.start(state + 1), states[state]);
      }
    }
    return senones;
  }
}
