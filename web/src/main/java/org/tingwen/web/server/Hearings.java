package org.tingwen.web.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Transcript;

/** What else a spoken query may have said. */
final class Hearings {
  private static final int MOST = 4;
  private static final double LEAST_POSTERIOR = 0.02;

  private record Hearing(String text, double posterior) {}

  private Hearings() {}

  /** The transcript's text with one word changed for an alternative, likeliest first. */
  static List<String> otherThan(Transcript heard) {
    String text = heard.text();
    List<Hearing> hearings = new ArrayList<>();
    for (PlacedWord placed : PlacedWord.locate(text, heard.segments())) {
      for (Alternative other : placed.word().alternatives()) {
        String changed =
            text.substring(0, placed.start()) + other.text() + text.substring(placed.end());
        hearings.add(new Hearing(changed, other.posterior()));
      }
    }
    return hearings.stream()
        .filter(hearing -> hearing.posterior >= LEAST_POSTERIOR)
        .sorted(Comparator.comparingDouble(Hearing::posterior).reversed())
        .map(Hearing::text)
        .filter(other -> !other.isBlank() && !other.equals(text))
        .distinct()
        .limit(MOST)
        .toList();
  }
}
