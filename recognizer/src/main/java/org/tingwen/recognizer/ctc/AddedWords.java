package org.tingwen.recognizer.ctc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how much of a growing text lies within some words. Immutable. */
final class AddedWords {
  /** Every start of a word, and whether it is a whole one: a prefix tree, flattened. */
  private final Map<String, Boolean> starts;

  /** The longest end of the text that starts a word. */
  private final String open;

  private final int covered;

  /** Characters since the last that is covered. */
  private final int uncovered;

  private AddedWords(Map<String, Boolean> starts, String open, int covered, int uncovered) {
    this.starts = starts;
    this.open = open;
    this.covered = covered;
    this.uncovered = uncovered;
  }

  /** For the empty text. A word of one character is left out, as it would win everywhere. */
  static AddedWords of(List<String> words) {
    Map<String, Boolean> starts = new HashMap<>(Map.of("", false));
    for (String word : words) {
      for (int end = 1; length(word) > 1 && end <= word.length(); end++) {
        starts.merge(word.substring(0, end), end == word.length(), Boolean::logicalOr);
      }
    }
    return new AddedWords(starts, "", 0, 0);
  }

  AddedWords after(int character) {
    String start = open + Character.toString(character);
    while (!starts.containsKey(start)) {
      start = start.substring(1);
    }
    String word = start;
    while (!word.isEmpty() && !starts.getOrDefault(word, false)) {
      word = word.substring(1);
    }
    return word.isEmpty()
        ? new AddedWords(starts, start, covered, uncovered + 1)
        : new AddedWords(starts, start, covered + Math.min(length(word), uncovered + 1), 0);
  }

  /** The characters within whole words. Where words overlap, none counts twice. */
  int covered() {
    return covered;
  }

  /** The further characters that would be covered if the word now begun were finished. */
  int begun() {
    return Math.min(length(open), uncovered);
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
