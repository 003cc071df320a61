package org.tingwen.recognizer.language;

import java.util.List;
import java.util.stream.Collectors;
import org.tingwen.mandarin.text.Syllable;

/**
 * One way to say a word.
 *
 * @param logProbability the cost of choosing this one; 0 for the usual reading
 */
public record Pronunciation(List<Syllable> syllables, float logProbability) {
  public Pronunciation {
    if (syllables.isEmpty()) {
      throw new IllegalArgumentException("a pronunciation needs at least one syllable");
    }
    syllables = List.copyOf(syllables);
  }

  /** As pinyin with tone numbers. */
  @Override
  public String toString() {
    return syllables.stream().map(Syllable::toString).collect(Collectors.joining(" "));
  }
}
