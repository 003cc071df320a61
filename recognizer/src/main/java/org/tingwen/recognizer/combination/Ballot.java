package org.tingwen.recognizer.combination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Word;

/**
 * The vote on a stretch that starts and ends between words for both recognizers. The winner is the
 * one's words or the other's, each in its best spelling: those with the most characters expected to
 * be right.
 */
final class Ballot {
  /** How sure a recognizer is taken to be that nothing was said where it heard nothing. */
  private static final double CONFIDENCE_IN_NOTHING = 0.4;

  private record Voter(Function<Column, @Nullable Slot> slot, double weight) {}

  /** A voter's word as the sums spell it, with the posterior of its least likely character. */
  private record Spelled(Word word, String text, double expectedRight, double posterior) {}

  private final List<Column> columns;
  private final List<Voter> voters;

  Ballot(List<Column> columns, double firstWeight) {
    this.columns = columns;
    voters =
        List.of(new Voter(Column::first, firstWeight), new Voter(Column::second, 1 - firstWeight));
  }

  List<Word> winners() {
    List<Spelled> chosen =
        spelled(Collections.max(voters, Comparator.comparingDouble(this::expectedRight)));
    String text = chosen.stream().map(Spelled::text).collect(Collectors.joining());
    return chosen.stream().map(one -> withRivals(one, chosen, text)).toList();
  }

  private double expectedRight(Voter voter) {
    long gaps = columns.stream().map(voter.slot).filter(Objects::isNull).count();
    return spelled(voter).stream().mapToDouble(Spelled::expectedRight).sum()
        + (double) gaps * voter.weight * CONFIDENCE_IN_NOTHING;
  }

  private List<Spelled> spelled(Voter voter) {
    List<Column> own = columns.stream().filter(one -> voter.slot.apply(one) != null).toList();
    List<Spelled> words = new ArrayList<>();
    int start = 0;
    for (Word word : wordsOf(voter)) {
      List<Column> places = own.subList(start, start + Slot.lengthOf(word.text()));
      words.add(
          Collections.max(
              Slot.spellings(word).stream().map(one -> spelled(word, one.text(), places)).toList(),
              Comparator.comparingDouble(Spelled::expectedRight)));
      start += places.size();
    }
    return words;
  }

  private Spelled spelled(Word word, String text, List<Column> places) {
    var posteriors =
        IntStream.range(0, places.size())
            .mapToDouble(i -> posterior(places.get(i), Slot.characterAt(text, i)))
            .summaryStatistics();
    return new Spelled(word, text, posteriors.getSum(), Math.min(1, posteriors.getMin()));
  }

  private double posterior(Column column, int character) {
    double sum = 0;
    for (Voter voter : voters) {
      Slot slot = voter.slot.apply(column);
      sum += slot == null ? 0 : voter.weight * slot.posterior(character);
    }
    return sum;
  }

  /** What lost is an alternative to the nearest winner, unless it is only cut differently. */
  private Word withRivals(Spelled winner, List<Spelled> winners, String wholeText) {
    Map<String, Double> rivals = new HashMap<>();
    for (Voter voter : voters) {
      for (Word word : wordsOf(voter)) {
        if (nearest(word, winners).equals(winner)) {
          Slot.hypotheses(word).stream()
              .filter(rival -> !wholeText.contains(rival.text()))
              .forEach(
                  rival ->
                      rivals.merge(rival.text(), voter.weight * rival.posterior(), Double::sum));
        }
      }
    }
    double confidence = Math.rint(1000 * winner.posterior) / 1000;
    double total = rivals.values().stream().mapToDouble(Double::doubleValue).sum();
    if (total > 1 - confidence) {
      rivals.replaceAll((text, posterior) -> posterior * (1 - confidence) / total);
    }
    return new Word(
        winner.text,
        winner.word.start(),
        winner.word.end(),
        confidence,
        Alternative.likeliest(rivals));
  }

  private static Spelled nearest(Word word, List<Spelled> winners) {
    return Collections.min(
        winners,
        Comparator.comparingDouble(
            one -> Math.abs(one.word.start() + one.word.end() - word.start() - word.end())));
  }

  private List<Word> wordsOf(Voter voter) {
    List<Word> words = new ArrayList<>();
    for (Column column : columns) {
      Slot slot = voter.slot.apply(column);
      if (slot != null && slot.position() == 0) {
        words.add(slot.word());
      }
    }
    return words;
  }
}
