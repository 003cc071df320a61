package org.tingwen.recognizer.combination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Word;

/**
 * One character's place in a recognizer's confusion network.
 *
 * @param position among the characters of its word
 * @param seconds at its middle
 * @param posteriors of the characters that may have been said here
 */
record Slot(Word word, int position, double seconds, Map<Integer, Double> posteriors) {
  static List<Slot> of(List<Word> words) {
    List<Slot> slots = new ArrayList<>();
    for (Word word : words) {
      int length = lengthOf(word.text());
      List<Alternative> spellings = spellings(word);
      for (int position = 0; position < length; position++) {
        Map<Integer, Double> posteriors = new HashMap<>();
        for (Alternative spelling : spellings) {
          posteriors.merge(
              characterAt(spelling.text(), position), spelling.posterior(), Double::sum);
        }
        double seconds = word.start() + (word.end() - word.start()) * (position + 0.5) / length;
        slots.add(new Slot(word, position, seconds, posteriors));
      }
    }
    return slots;
  }

  /** The word and then its alternatives, with posteriors that sum to at most 1. */
  static List<Alternative> hypotheses(Word word) {
    double rivals = word.alternatives().stream().mapToDouble(Alternative::posterior).sum();
    double scale = rivals > 1 - word.confidence() ? (1 - word.confidence()) / rivals : 1;
    List<Alternative> all =
        new ArrayList<>(List.of(new Alternative(word.text(), word.confidence())));
    word.alternatives()
        .forEach(one -> all.add(new Alternative(one.text(), scale * one.posterior())));
    return all;
  }

  /**
   * Those hypotheses that are as long as the word. Where the others' characters fall is unknown.
   */
  static List<Alternative> spellings(Word word) {
    return hypotheses(word).stream()
        .filter(one -> lengthOf(one.text()) == lengthOf(word.text()))
        .toList();
  }

  static int lengthOf(String text) {
    return text.codePointCount(0, text.length());
  }

  static int characterAt(String text, int position) {
    return text.codePointAt(text.offsetByCodePoints(0, position));
  }

  double posterior(int character) {
    return posteriors.getOrDefault(character, 0.0);
  }

  /** From 0 to 1: how much of their probability two slots give to the same characters. */
  double agreement(Slot other) {
    return posteriors.entrySet().stream()
        .mapToDouble(own -> Math.min(own.getValue(), other.posterior(own.getKey())))
        .sum();
  }
}
