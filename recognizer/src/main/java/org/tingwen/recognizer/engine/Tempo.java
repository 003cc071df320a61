package org.tingwen.recognizer.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.tingwen.recognizer.search.HeardWord;

/**
 * Judges from a first search whether speech is too fast for a network that heard mostly reading.
 */
final class Tempo {
  /** Speech is fast if its mean syllable is shorter than this, in seconds. */
  private static final double FAST_SYLLABLE = 0.18;

  private static final double USUAL_SYLLABLE = 0.2;
  private static final double MOST_STRETCH = 1.7;

  /** A syllable that is drawn out says nothing of the tempo, and counts as this long. */
  private static final double LONGEST_SYLLABLE = 0.36;

  private static final int LEAST_SYLLABLES = 4;

  private Tempo() {}

  /** How many times as long the words would last at the usual tempo; 1 unless they are fast. */
  static double stretch(List<HeardWord> words, double frameSeconds) {
    DoubleSummaryStatistics seconds =
        words.stream()
            .flatMap(word -> word.syllables().stream())
            .mapToDouble(
                one -> Math.min(LONGEST_SYLLABLE, frameSeconds * (one.end() - one.start(0))))
            .summaryStatistics();
    if (seconds.getCount() < LEAST_SYLLABLES || seconds.getAverage() >= FAST_SYLLABLE) {
      return 1;
    }
    // Squared, since the faster the speech, the more of its syllables the search has missed.
    return Math.min(MOST_STRETCH, Math.pow(USUAL_SYLLABLE / seconds.getAverage(), 2));
  }
}
