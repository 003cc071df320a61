package org.tingwen.mandarin.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses readings: from the phrases that a word is made of, then by rules on a character's
 * neighbours, then by the character's commonest reading.
 */
final class Pronouncer {
  private static final int LONGEST_PHRASE = 8;

  private final ReadingTables tables;
  private final ContextRules<Syllable> rules =
      new ContextRules<>("reading-rules.txt", Syllable::parse);

  Pronouncer(ReadingTables tables) {
    this.tables = tables;
  }

  /** The reading of a word out of context; none unless every character has one. */
  Reading ofWord(String word) {
    List<Syllable> best = new ArrayList<>();
    List<Syllable> other = new ArrayList<>();
    for (int start = 0; start < word.length(); ) {
      Reading part = partAt(word, start);
      if (part.best().isEmpty()) {
        return Reading.NONE;
      }
      best.addAll(part.best());
      other.addAll(part.other().isEmpty() ? part.best() : part.other());
      start = word.offsetByCodePoints(start, part.best().size());
    }
    return new Reading(best, other);
  }

  private Reading partAt(String word, int start) {
    for (int end = Math.min(word.length(), start + LONGEST_PHRASE); end > start + 1; end--) {
      Reading phrase = tables.ofPhrase(word.substring(start, end));
      if (phrase.best().size() == end - start) {
        return phrase;
      }
    }
    String character = Character.toString(word.codePointAt(start));
    List<Syllable> readings = tables.ofCharacter(character);
    if (readings.isEmpty()) {
      return Reading.NONE;
    }
    Syllable ruled = rules.decide(word, WordClass.UNKNOWN, start);
    if (ruled != null && word.length() > 1) {
      return new Reading(List.of(ruled), List.of());
    }
    boolean inDoubt = tables.commonReadings(character) > 1;
    return new Reading(readings.subList(0, 1), inDoubt ? readings.subList(1, 2) : List.of());
  }

  /** The reading of a character that stands as a word, given its reading out of context. */
  Reading inContext(String text, char[] classes, int index, Reading usual) {
    @Nullable Syllable ruled = rules.decide(text, classes, index);
    return ruled == null || usual.best().contains(ruled)
        ? usual
        : new Reading(List.of(ruled), usual.best());
  }
}
