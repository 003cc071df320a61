package org.tingwen.indexer.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.recognizer.transcript.Word;

/**
 * The letters of some words, as corrections are matched: in one script, and without punctuation.
 * They are in pieces, each a Chinese character or a word of another kind, with a time of its own.
 */
final class Letters {
  private final List<Word> pieces = new ArrayList<>();
  private final String text;
  private final int[] offsets;

  Letters(List<Word> words) {
    StringBuilder letters = new StringBuilder();
    IntStream.Builder starts = IntStream.builder();
    for (Word word : words) {
      for (Word piece : CorrectionSplicer.pieces(word)) {
        String own = of(piece.text());
        if (!own.isEmpty()) {
          pieces.add(piece);
          starts.add(letters.length());
          letters.append(own);
        }
      }
    }
    text = letters.toString();
    offsets = starts.add(text.length()).build().toArray();
  }

  /** Each character is folded by itself, so that it is the same whatever stands around it. */
  static String of(String text) {
    return text.codePoints()
        .filter(Character::isLetterOrDigit)
        .mapToObj(letter -> NormalizedText.of(Character.toString(letter)).text())
        .collect(Collectors.joining());
  }

  List<Word> pieces() {
    return pieces;
  }

  /** The letters of the pieces from one place up to another. */
  String between(int from, int to) {
    return text.substring(offsets[from], offsets[to]);
  }

  /** The place at which these letters end if they start at a place; negative if they do not. */
  int endOf(String letters, int from) {
    return text.startsWith(letters, offsets[from])
        ? Arrays.binarySearch(offsets, offsets[from] + letters.length())
        : -1;
  }

  /** Whether the pieces from one place up to another are part of these letters where they stand. */
  boolean isInside(String letters, int from, int to) {
    int start = text.indexOf(letters, offsets[to] - letters.length());
    return start >= 0 && start <= offsets[from];
  }

  /** How many of the last of these letters stand right before a place. */
  int matchBefore(String letters, int place) {
    int most = Math.min(letters.length(), offsets[place]);
    int count = 0;
    while (count < most
        && text.charAt(offsets[place] - count - 1)
            == letters.charAt(letters.length() - count - 1)) {
      count++;
    }
    return count;
  }

  /** How many of the first of these letters stand right after a place. */
  int matchAfter(String letters, int place) {
    int most = Math.min(letters.length(), text.length() - offsets[place]);
    int count = 0;
    while (count < most && text.charAt(offsets[place] + count) == letters.charAt(count)) {
      count++;
    }
    return count;
  }
}
