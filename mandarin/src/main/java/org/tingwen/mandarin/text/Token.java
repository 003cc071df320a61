package org.tingwen.mandarin.text;

import java.util.List;

/**
 * A word of a normalized text.
 *
 * @param text the word
 * @param start its first UTF-16 offset
 * @param end the offset just past it
 * @param syllables one for each code point of a Han word; none for Latin words, digits, emoji and
 *     the rare characters that have no known reading
 * @param otherReading a second likely reading of the whole word where the first is in doubt, of the
 *     same length; otherwise empty
 */
public record Token(
    String text, int start, int end, List<Syllable> syllables, List<Syllable> otherReading) {
  /** Copies the lists. */
  public Token {
    syllables = List.copyOf(syllables);
    otherReading = List.copyOf(otherReading);
  }

  /** A word whose reading is not in doubt. */
  public Token(String text, int start, int end, List<Syllable> syllables) {
    this(text, start, end, syllables, List.of());
  }
}
