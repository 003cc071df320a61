package org.tingwen.recognizer.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Merges several transcripts of one recording. */
public final class Combination {
  /** A longer pause, in seconds, ends a segment even where the first transcript has none. */
  private static final double LONGEST_PAUSE = 1;

  private Combination() {}

  /**
   * All have an equal vote on the words. The first gives the turns and the music, and decides what
   * is not Mandarin.
   */
  public static Transcript of(List<Transcript> transcripts) {
    Transcript first = transcripts.get(0);
    List<Word> words = first.words();
    for (int merged = 1; merged < transcripts.size(); merged++) {
      List<Word> next = inMandarin(transcripts.get(merged).words(), first.turns());
      words = merge(words, next, merged / (merged + 1.0));
    }
    return new Transcript(
        first.seconds(), segments(words, first), first.turns(), first.music(), first.warnings());
  }

  private static List<Word> inMandarin(List<Word> words, List<Turn> turns) {
    List<Turn> foreign = turns.stream().filter(Turn::otherLanguage).toList();
    return words.stream()
        .filter(
            word ->
                foreign.stream()
                    .noneMatch(turn -> turn.start() <= middle(word) && middle(word) < turn.end()))
        .toList();
  }

  private static List<Word> merge(List<Word> first, List<Word> second, double firstWeight) {
    List<Column> columns = Column.align(Slot.of(first), Slot.of(second));
    List<Word> words = new ArrayList<>();
    boolean firstInWord = false;
    boolean secondInWord = false;
    int start = 0;
    for (int end = 1; end <= columns.size(); end++) {
      firstInWord = isInWordAfter(columns.get(end - 1).first(), firstInWord);
      secondInWord = isInWordAfter(columns.get(end - 1).second(), secondInWord);
      if (!firstInWord && !secondInWord) {
        new Ballot(columns.subList(start, end), firstWeight)
            .winners()
            .forEach(word -> append(word, words));
        start = end;
      }
    }
    return words;
  }

  private static boolean isInWordAfter(@Nullable Slot slot, boolean before) {
    return slot == null ? before : slot.position() + 1 < Slot.lengthOf(slot.word().text());
  }

  /** Neighbours may come from recognizers that disagree on the time between them. */
  private static void append(Word word, List<Word> words) {
    double start = Math.max(word.start(), words.isEmpty() ? 0 : words.get(words.size() - 1).end());
    words.add(
        new Word(
            word.text(),
            start,
            Math.max(start, word.end()),
            word.confidence(),
            word.alternatives()));
  }

  private static List<Segment> segments(List<Word> words, Transcript first) {
    NavigableSet<Double> starts =
        first.segments().stream()
            .map(Segment::start)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Segment> segments = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= words.size(); end++) {
      Word last = words.get(end - 1);
      if (end == words.size()
          || words.get(end).start() - last.end() > LONGEST_PAUSE
          || !starts.subSet(middle(last), false, middle(words.get(end)), true).isEmpty()) {
        segments.add(new Segment(words.subList(start, end)));
        start = end;
      }
    }
    return segments;
  }

  private static double middle(Word word) {
    return (word.start() + word.end()) / 2;
  }
}
