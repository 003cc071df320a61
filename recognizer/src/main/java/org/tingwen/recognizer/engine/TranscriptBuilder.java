package org.tingwen.recognizer.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.recognizer.partition.Speaker;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Collects the words of a recording's utterances, and joins them into speakers' turns. */
final class TranscriptBuilder {
  /** A pause of more than this many seconds ends a segment and a turn. */
  private static final double LONGEST_PAUSE = 0.8;

  /** The most seconds between two stretches of music that are one. */
  private static final double LONGEST_REST = 10;

  /** A turn whose speaker is not yet fully known. */
  private record Draft(
      double start, double end, Speaker speaker, Turn.Band band, boolean otherLanguage) {}

  private final List<Segment> segments = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();

  private final OtherLanguages otherLanguages;

  private TranscriptBuilder(OtherLanguages otherLanguages) {
    this.otherLanguages = otherLanguages;
  }

  /** To thousandths, which keeps stored transcripts small. */
  static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  static Transcript build(
      List<UtteranceResult> results, double seconds, List<Interval> music, List<String> warnings) {
    var builder =
        new TranscriptBuilder(
            new OtherLanguages(results.stream().flatMap(one -> one.language().stream()).toList()));
    results.forEach(builder::add);
    return builder.build(seconds, music, warnings);
  }

  private void add(UtteranceResult utterance) {
    List<Word> words = utterance.words();
    int first = 0;
    for (int i = 0; i < words.size(); i++) {
      if (i + 1 == words.size()
          || words.get(i + 1).start() - words.get(i).end() > LONGEST_PAUSE
          || isOtherLanguage(words.get(i + 1)) != isOtherLanguage(words.get(i))) {
        add(utterance, segment(words.subList(first, i + 1)));
        first = i + 1;
      }
    }
  }

  /** The space between two English words is not needed at a pause, which is shown as one. */
  private static Segment segment(List<Word> words) {
    List<Word> kept = new ArrayList<>(words);
    Word last = kept.remove(kept.size() - 1);
    kept.add(
        new Word(
            last.text().stripTrailing(),
            last.start(),
            last.end(),
            last.confidence(),
            last.alternatives()));
    return new Segment(kept);
  }

  private boolean isOtherLanguage(Word word) {
    return otherLanguages.includes(word.start());
  }

  private void add(UtteranceResult utterance, Segment segment) {
    boolean otherLanguage = isOtherLanguage(segment.words().get(0));
    if (!otherLanguage) {
      segments.add(segment);
    }
    double start = segment.start();
    if (!drafts.isEmpty()) {
      Draft last = drafts.get(drafts.size() - 1);
      if (last.speaker.equals(utterance.speaker())
          && last.band == utterance.band()
          && last.otherLanguage == otherLanguage
          && start - last.end < LONGEST_PAUSE) {
        start = drafts.remove(drafts.size() - 1).start;
      }
    }
    drafts.add(
        new Draft(start, segment.end(), utterance.speaker(), utterance.band(), otherLanguage));
  }

  private Transcript build(double seconds, List<Interval> music, List<String> warnings) {
    Map<Speaker, String> names = new HashMap<>();
    List<Turn> turns = new ArrayList<>();
    for (Draft draft : drafts) {
      String name = names.computeIfAbsent(draft.speaker, unused -> "S" + (names.size() + 1));
      turns.add(
          new Turn(
              draft.start, draft.end, name, draft.band, draft.speaker.sex(), draft.otherLanguage));
    }
    List<String> told = new ArrayList<>(warnings);
    double wordless =
        turns.stream()
            .filter(Turn::otherLanguage)
            .mapToDouble(one -> one.end() - one.start())
            .sum();
    if (wordless > 0) {
      told.add(
          (long) Math.ceil(wordless) + " s of speech is not in Mandarin, and was given no words");
    }
    return new Transcript(rounded(seconds), segments, turns, joined(music, turns), told);
  }

  /**
   * A solo passage can pass for speech and a rest for silence; without words, the music goes on.
   */
  private static List<Interval> joined(List<Interval> music, List<Turn> turns) {
    List<Interval> joined = new ArrayList<>();
    for (Interval next : music) {
      double start = next.start();
      double gap =
          joined.isEmpty() ? Double.NEGATIVE_INFINITY : joined.get(joined.size() - 1).end();
      if (start - gap < LONGEST_REST
          && turns.stream().noneMatch(turn -> turn.end() > gap && turn.start() < next.start())) {
        start = joined.remove(joined.size() - 1).start();
      }
      joined.add(new Interval(start, next.end()));
    }
    return joined;
  }
}
