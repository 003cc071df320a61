package org.tingwen.indexer.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.mandarin.text.Token;

/** Walks the words of a text once, collecting the terms of every field. */
final class TermCollector {
  /** A syllable as it is likeliest read, and as it may be read instead. */
  private record Sound(String best, String other, int start) {}

  private final NormalizedText text;
  private final List<Occurrence> words = new ArrayList<>();
  private final List<Occurrence> syllables = new ArrayList<>();
  private final List<Occurrence> pairs = new ArrayList<>();

  /** The syllable that the next one pairs with, if nothing but spaces comes between them. */
  private @Nullable Sound last;

  private int lastEnd;

  private TermCollector(NormalizedText text) {
    this.text = text;
  }

  static Map<Field, List<Occurrence>> collect(String original, Mandarin mandarin) {
    TermCollector collector = new TermCollector(NormalizedText.of(original));
    mandarin.words(collector.text.text()).forEach(collector::add);
    return Map.of(
        Field.WORD, collector.words,
        Field.SYLLABLE, collector.syllables,
        Field.PAIR, collector.pairs);
  }

  private void add(Token token) {
    addWord(token.text(), token.start(), token.end());
    int start = token.start();
    for (int i = 0; i < token.syllables().size(); i++) {
      int end = text.text().offsetByCodePoints(start, 1);
      Syllable best = token.syllables().get(i);
      addSound(
          best, token.otherReading().isEmpty() ? best : token.otherReading().get(i), start, end);
      start = end;
    }
    if (token.syllables().isEmpty()) {
      last = null;
    }
  }

  private void addWord(String term, int start, int end) {
    for (int i = lastEnd; i < start; i++) {
      if (text.text().charAt(i) != ' ') {
        last = null;
      }
    }
    lastEnd = end;
    String kept =
        term.length() > MandarinAnalyzer.MAX_TERM_LENGTH
            ? term.substring(0, MandarinAnalyzer.MAX_TERM_LENGTH)
            : term;
    words.add(new Occurrence(kept, text.originalStart(start), text.originalEnd(end), 0, 1));
  }

  private void addSound(Syllable best, Syllable other, int from, int to) {
    Sound sound = new Sound(best.base(), other.base(), text.originalStart(from));
    int end = text.originalEnd(to);
    boolean doubtful = !sound.other.equals(sound.best);
    syllables.add(new Occurrence(sound.best, sound.start, end, best.tone(), 1));
    if (doubtful) {
      syllables.add(new Occurrence(sound.other, sound.start, end, other.tone(), 1));
    }
    if (last != null) {
      pairs.add(new Occurrence(Field.pair(last.best, sound.best), last.start, end, 0, 1));
      if (!last.other.equals(last.best)) {
        pairs.add(new Occurrence(Field.pair(last.other, sound.best), last.start, end, 0, 1));
      }
      if (doubtful) {
        pairs.add(new Occurrence(Field.pair(last.best, sound.other), last.start, end, 0, 1));
      }
    }
    last = sound;
  }
}
