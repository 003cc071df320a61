package org.tingwen.indexer.correction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.recognizer.transcript.Word;

/**
 * A correction as it stands in a story.
 *
 * @param from the first of its words, by their places in the story
 * @param to the place after the last; the same as {@code from} where words were deleted
 * @param span the seconds that its words have now
 */
public record Amendment(Correction correction, int from, int to, Interval span) {
  /** Another recognizer puts a word within so many seconds of where it was. */
  private static final double SAME_PLACE = 1;

  /** Subtitles are seldom retimed by more. Further off, all the neighbours must match. */
  private static final double NEAR = 10;

  private static final int NEAR_SUPPORT = 4;
  private static final double ROUNDING = 0.01;

  /** In the order of the text. A correction that a later one has written over is left out. */
  public static List<Amendment> in(Story story, List<Correction> corrections) {
    Clip clip = story.clip();
    if (clip == null || corrections.isEmpty()) {
      return List.of();
    }
    List<Word> words = clip.transcript().words();
    Letters letters = new Letters(words);
    List<Amendment> found = new ArrayList<>();
    for (int i = 0; i < corrections.size(); i++) {
      Correction correction = corrections.get(i);
      if (corrections.subList(i + 1, corrections.size()).stream().noneMatch(correction::overlaps)) {
        spanOf(correction, letters, clip).ifPresent(span -> found.add(at(span, correction, words)));
      }
    }
    found.sort(Comparator.comparingInt(Amendment::from));
    return found;
  }

  private static Amendment at(Interval span, Correction correction, List<Word> words) {
    int from =
        (int)
            words.stream().takeWhile(word -> word.start() + word.end() < 2 * span.start()).count();
    long own =
        words.stream()
            .filter(word -> CorrectionSplicer.isWithin(word, span.start(), span.end()))
            .count();
    return new Amendment(
        correction,
        from,
        correction.text().isEmpty() ? from : (int) Math.min(words.size(), from + own),
        span);
  }

  /** The nearest place that has the correction's text. */
  private static Optional<Interval> spanOf(Correction correction, Letters letters, Clip clip) {
    String text = Letters.of(correction.text());
    String before = Letters.of(correction.before());
    String after = Letters.of(correction.after());
    int context = before.length() + after.length();
    List<Interval> spans = new ArrayList<>();
    for (int from = 0; from <= letters.pieces().size(); from++) {
      int to = text.isEmpty() ? from : letters.endOf(text, from);
      if (to < from) {
        continue;
      }
      Interval span =
          to > from
              ? new Interval(
                  letters.pieces().get(from).start(),
                  Math.max(letters.pieces().get(from).start(), letters.pieces().get(to - 1).end()))
              : inPause(correction, letters.pieces(), from, clip);
      double distance = Math.abs(span.start() - correction.start());
      int support = letters.matchBefore(before, from) + letters.matchAfter(after, to);
      boolean retimed = !correction.recognized() || correction.counted();
      if (distance <= (to > from ? SAME_PLACE : ROUNDING)
          || (context > 0
              && distance <= (retimed ? NEAR : SAME_PLACE)
              && support >= Math.min(context, NEAR_SUPPORT))
          || (retimed && context >= NEAR_SUPPORT && support == context)) {
        spans.add(span);
      }
    }
    return spans.stream()
        .min(Comparator.comparingDouble(span -> Math.abs(span.start() - correction.start())));
  }

  /** The correction's own seconds, as far as the pause before a piece has room for them. */
  private static Interval inPause(Correction correction, List<Word> pieces, int place, Clip clip) {
    double earliest = place == 0 ? clip.start() : pieces.get(place - 1).end();
    double latest =
        Math.max(earliest, place == pieces.size() ? clip.end() : pieces.get(place).start());
    double length = Math.min(correction.end() - correction.start(), latest - earliest);
    double start = Math.max(earliest, Math.min(correction.start(), latest - length));
    return new Interval(start, start + length);
  }
}
