package org.tingwen.indexer.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.recognizer.transcript.Alternative;

/**
 * The terms that a text would gain had the recognizer chosen otherwise. Each alternative is read
 * between the winner's neighbours, so that it yields the words and pairs that reach into them.
 */
final class AlternativeTerms {
  /** An alternative less likely than this matches more by chance than by right. */
  private static final double MIN_POSTERIOR = 0.005;

  private AlternativeTerms() {}

  static Map<Field, List<Occurrence>> collect(
      String text,
      List<PlacedWord> words,
      Map<Field, List<Occurrence>> written,
      Mandarin mandarin) {
    if (words.stream().allMatch(placed -> placed.word().alternatives().isEmpty())) {
      return Map.of();
    }
    Map<Field, List<Occurrence>> gained = new EnumMap<>(Field.class);
    for (int i = 0; i < words.size(); i++) {
      PlacedWord winner = words.get(i);
      String before = text.substring(words.get(Math.max(i - 1, 0)).start(), winner.start());
      String after =
          text.substring(winner.end(), words.get(Math.min(i + 1, words.size() - 1)).end());
      for (Alternative alternative : winner.word().alternatives()) {
        if (alternative.posterior() >= MIN_POSTERIOR) {
          TermCollector.collect(before + alternative.text() + after, mandarin)
              .forEach(
                  (field, found) ->
                      gained
                          .computeIfAbsent(field, unused -> new ArrayList<>())
                          .addAll(place(found, before.length(), alternative, winner)));
        }
      }
    }
    gained.forEach(
        (field, found) -> {
          Set<String> known = new HashSet<>();
          written.getOrDefault(field, List.of()).forEach(term -> known.add(term.term()));
          found.removeIf(term -> known.contains(term.term()));
        });
    return gained;
  }

  /** Keeps the terms that touch the alternative, at {@code start}, and moves them to the winner. */
  private static List<Occurrence> place(
      List<Occurrence> found, int start, Alternative alternative, PlacedWord winner) {
    int end = start + alternative.text().length();
    return found.stream()
        .filter(term -> term.start() < end && term.end() > start)
        .map(
            term ->
                new Occurrence(
                    term.term(),
                    winner.start() - Math.max(start - term.start(), 0),
                    winner.end() + Math.max(term.end() - end, 0),
                    term.tone(),
                    alternative.posterior(),
                    term.otherReading()))
        .toList();
  }
}
