package org.tingwen.searcher.passage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.digest.Prose;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.recognizer.transcript.Word;

/**
 * A story as a row of units, each a word with the punctuation that clings to it. Passages are made
 * of whole units, and end where the story itself breaks.
 */
public final class Layout {
  /** What follows a unit, from the tightest to the loosest. */
  enum Break {
    NONE,
    CLAUSE,
    SENTENCE
  }

  /** A unit: where it stands, its word, and how sure the recognizer was of it. */
  record Unit(int start, int end, Occurrence word, double confidence, Break after) {}

  private static final String SENTENCE_ENDS = "。！？!?\n";
  private static final String CLAUSE_ENDS = "，；：,;:.…— 　";
  private static final double CLAUSE_PAUSE_SECONDS = 0.2;
  private static final double SENTENCE_PAUSE_SECONDS = 1;

  private final String text;
  private final List<PlacedWord> timed;
  private final List<Unit> units = new ArrayList<>();

  public Layout(String text, Analysis analysis, List<PlacedWord> timed) {
    this.text = text;
    this.timed = timed;
    List<Occurrence> words = analysis.written(Field.WORD);
    int start = 0;
    for (int i = 0; i < words.size(); i++) {
      Occurrence word = words.get(i);
      boolean last = i == words.size() - 1;
      int end = last ? text.length() : Math.max(words.get(i + 1).start(), word.end());
      while (!last && end > word.end() && Prose.isOpening(text.charAt(end - 1))) {
        end--;
      }
      double confidence = timed.isEmpty() ? 1 : wordAt(word.start()).confidence();
      Break after = last ? Break.SENTENCE : breakBetween(word, words.get(i + 1));
      units.add(new Unit(start, end, word, confidence, after));
      start = end;
    }
  }

  public String text() {
    return text;
  }

  public List<Unit> units() {
    return units;
  }

  /** The index of the unit that holds an offset. There must be units. */
  int unitAt(int offset) {
    return lastStartingBy(offset, units, Unit::start);
  }

  /** The timed word at or before an offset. There must be such words. */
  public Word wordAt(int offset) {
    return timed.get(lastStartingBy(offset, timed, PlacedWord::start)).word();
  }

  private Break breakBetween(Occurrence word, Occurrence next) {
    double pause =
        timed.isEmpty() ? 0 : wordAt(next.start()).start() - wordAt(word.end() - 1).end();
    if (pause >= SENTENCE_PAUSE_SECONDS || hasMarkBetween(word, next, SENTENCE_ENDS)) {
      return Break.SENTENCE;
    }
    return pause >= CLAUSE_PAUSE_SECONDS || hasMarkBetween(word, next, CLAUSE_ENDS)
        ? Break.CLAUSE
        : Break.NONE;
  }

  private boolean hasMarkBetween(Occurrence word, Occurrence next, String marks) {
    for (int at = word.end(); at < next.start(); at++) {
      if (marks.indexOf(text.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static <T> int lastStartingBy(int offset, List<T> items, ToIntFunction<T> start) {
    int low = 0;
    int high = items.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (start.applyAsInt(items.get(middle)) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
