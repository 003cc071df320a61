package org.tingwen.trainer.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.features.Pitch;
import org.tingwen.trainer.augment.AlignedSpeech;

/**
 * Finds rough syllables in speech of any language. With them all languages are varied alike, so
 * that the traces of augmentation do not give the language away.
 */
final class RoughSyllables {
  /** In frames of 10 ms: the unvoiced onset before a voiced run, and the limits of that run. */
  private static final int ONSET = 8;

  private static final int SHORTEST_VOICING = 4;
  private static final int LONGEST_VOICING = 24;

  private static final Syllable STAND_IN = new Syllable("a", 1);
  private static final int STATES = 3;

  private RoughSyllables() {}

  static AlignedSpeech in(float[] samples) {
    var pitch = new Pitch(samples);
    List<AlignedSyllable> syllables = new ArrayList<>();
    int reached = 0;
    int voiced = 0;
    for (int frame = 0; frame < pitch.frames(); frame++) {
      if (!pitch.isVoiced(frame) || voiced == LONGEST_VOICING) {
        if (voiced >= SHORTEST_VOICING) {
          int start = Math.max(reached, frame - voiced - ONSET);
          int length = frame - start;
          syllables.add(
              new AlignedSyllable(
                  STAND_IN,
                  IntStream.rangeClosed(0, STATES)
                      .map(s -> start + s * length / STATES)
                      .toArray()));
          reached = frame;
        }
        voiced = 0;
      }
      voiced += pitch.isVoiced(frame) ? 1 : 0;
    }
    return new AlignedSpeech(samples, syllables);
  }
}
