package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.Alignment;

/**
 * Drops what the search made of music or noise. The search must explain every sound, and a violin
 * can fit a syllable a little better than it fits silence; speech fits far better.
 */
final class SpeechCheck {
  /** Words with no more frames than this between them are judged together. */
  private static final int LONGEST_PAUSE = 26;

  /** A run passes on its total, however faint each frame, if that is worth this many frames. */
  private static final int CONVINCING_FRAMES = 90;

  private SpeechCheck() {}

  /** Keeps the runs of words that beat silence by {@code leastEvidence} a frame. */
  static List<HeardWord> keepSpeech(
      List<HeardWord> words, StateTying tying, float[][] scores, float leastEvidence) {
    List<HeardWord> kept = new ArrayList<>();
    int first = 0;
    double evidence = 0;
    int frames = 0;
    for (int i = 0; i < words.size(); i++) {
      HeardWord word = words.get(i);
      int[] senones = new Alignment(word.end(), word.syllables(), 0).senones(tying);
      for (int t = word.start(); t < word.end(); t++, frames++) {
        evidence += scores[t][senones[t]] - scores[t][StateTying.SILENCE];
      }
      if (i + 1 == words.size() || words.get(i + 1).start() - word.end() > LONGEST_PAUSE) {
        if (evidence >= leastEvidence * Math.min(frames, CONVINCING_FRAMES)) {
          kept.addAll(words.subList(first, i + 1));
        }
        first = i + 1;
        evidence = 0;
        frames = 0;
      }
    }
    return kept;
  }
}
