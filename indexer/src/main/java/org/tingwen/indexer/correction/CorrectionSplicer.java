package org.tingwen.indexer.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.sidecar.Cue;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/**
 * Puts a correction's words in place of whatever a transcript has at their time. It goes by
 * character, since another model may cut the same speech into other words.
 */
final class CorrectionSplicer {
  private static final Pattern BETWEEN_CHARACTERS =
      Pattern.compile("(?<=\\p{IsHan})(?=\\p{IsHan})");

  private final Cue correction;
  private final List<Word> replacement;

  /** The words from one place up to another, and the text that is said in their time instead. */
  record Splice(int from, int to, Cue cue) {}

  CorrectionSplicer(Cue correction, MandarinAnalyzer analyzer) {
    this(
        correction,
        correction.text().isEmpty() ? List.of() : correction.toSegment(analyzer).words());
  }

  /** Puts in words that have times of their own, within the cue's. */
  CorrectionSplicer(Cue correction, List<Word> replacement) {
    this.correction = correction;
    this.replacement = replacement;
  }

  /**
   * The splice that replaces a range of words. It restates any neighbours that share their time.
   */
  static Splice covering(List<Word> words, int from, int to, String text) {
    List<Word> range = words.subList(from, to);
    double start = range.stream().mapToDouble(Word::start).min().orElseThrow();
    double end = range.stream().mapToDouble(Word::end).max().orElseThrow();
    int first = from;
    int last = to;
    for (int i = 0; i < words.size(); i++) {
      if (isTouched(words.get(i), start, end)) {
        first = Math.min(first, i);
        last = Math.max(last, i + 1);
      }
    }
    if (first == from && last == to) {
      return new Splice(from, to, new Cue(text, start, end));
    }
    String wider = spell(words.subList(first, from)) + text + spell(words.subList(to, last));
    return covering(words, first, last, wider);
  }

  Transcript applyTo(Transcript transcript) {
    return transcript.withSegments(splice(transcript.segments(), replacement));
  }

  Story applyTo(Story story) {
    Clip old = Objects.requireNonNull(story.clip());
    List<Word> own = replacement.stream().filter(w -> isWithin(w, old.start(), old.end())).toList();
    List<Segment> segments = splice(old.segments(), own);
    Clip clip =
        new Clip(
            old.recording(),
            old.checksum(),
            old.start(),
            old.end(),
            segments,
            old.turns(),
            old.playback());
    return story.withClip(clip);
  }

  private List<Segment> splice(List<Segment> segments, List<Word> inserted) {
    List<Segment> spliced = new ArrayList<>();
    boolean placed = inserted.isEmpty();
    for (Segment segment : segments) {
      List<Word> words = new ArrayList<>();
      for (Word word : segment.words()) {
        if (!isTouched(word, correction.start(), correction.end())) {
          words.add(word);
          continue;
        }
        for (Word piece : pieces(word)) {
          if (!isWithin(piece, correction.start(), correction.end())) {
            words.add(piece);
          } else if (!placed) {
            words.addAll(inserted);
            placed = true;
          }
        }
      }
      if (!words.isEmpty()) {
        spliced.add(words.equals(segment.words()) ? segment : new Segment(words));
      }
    }
    return placed ? spliced : insertIntoGap(spliced, inserted);
  }

  private List<Segment> insertIntoGap(List<Segment> segments, List<Word> inserted) {
    int at = (int) segments.stream().filter(s -> s.start() < correction.start()).count();
    if (at > 0 && segments.get(at - 1).end() > correction.end()) {
      List<Word> words = new ArrayList<>(segments.get(at - 1).words());
      words.addAll(
          (int) words.stream().filter(word -> word.start() < correction.start()).count(), inserted);
      segments.set(at - 1, new Segment(words));
    } else {
      segments.add(at, new Segment(inserted));
    }
    return segments;
  }

  private static boolean isTouched(Word word, double start, double end) {
    return word.start() <= end
        && word.end() >= start
        && pieces(word).stream().anyMatch(piece -> isWithin(piece, start, end));
  }

  static boolean isWithin(Word word, double start, double end) {
    double middle = (word.start() + word.end()) / 2;
    return middle >= start && middle <= end;
  }

  /** The words that are said between two seconds, and the characters of those that are partly. */
  static List<Word> within(List<Word> words, double start, double end) {
    List<Word> found = new ArrayList<>();
    for (Word word : words) {
      if (isTouched(word, start, end)) {
        List<Word> pieces = pieces(word);
        List<Word> own = pieces.stream().filter(piece -> isWithin(piece, start, end)).toList();
        found.addAll(own.size() == pieces.size() ? List.of(word) : own);
      }
    }
    return found;
  }

  /** The characters of a Chinese word, sharing its time; any other word stays whole. */
  static List<Word> pieces(Word word) {
    List<String> parts = List.of(BETWEEN_CHARACTERS.split(word.text(), -1));
    double each = (word.end() - word.start()) / parts.size();
    List<Word> pieces = new ArrayList<>();
    for (String part : parts) {
      double start = word.start() + each * pieces.size();
      pieces.add(new Word(part, start, start + each, word.confidence(), List.of()));
    }
    return pieces;
  }

  static String spell(List<Word> words) {
    return words.stream().map(Word::text).collect(Collectors.joining());
  }
}
