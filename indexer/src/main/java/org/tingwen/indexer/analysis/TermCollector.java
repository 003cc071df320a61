package org.tingwen.indexer.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.mandarin.text.Token;

/** Walks the words of a text once, collecting the terms of every field. */
final class TermCollector {
  /** A syllable as it is likeliest read, and as it may be read instead. */
  private record Sound(String best, String other, int start) {}

  private final NormalizedText normalized;
  private final String text;
  private final Mandarin mandarin;
  private final List<Occurrence> words = new ArrayList<>();
  private final List<Occurrence> syllables = new ArrayList<>();
  private final List<Occurrence> pairs = new ArrayList<>();

  /** The syllable that the next one pairs with, if nothing but spaces comes between them. */
  private @Nullable Sound last;

  /** The end of the last word. */
  private int done;

  private TermCollector(String original, Mandarin mandarin) {
    this.normalized = NormalizedText.of(original);
    this.text = normalized.text();
    this.mandarin = mandarin;
  }

  static Map<Field, List<Occurrence>> collect(String original, Mandarin mandarin) {
    TermCollector collector = new TermCollector(original, mandarin);
    collector.walk();
    return Map.of(
        Field.WORD, collector.words,
        Field.SYLLABLE, collector.syllables,
        Field.PAIR, collector.pairs);
  }

  private void walk() {
    List<Token> tokens = mandarin.words(text);
    int next = 0;
    for (Numbers.Span number : Numbers.find(text)) {
      while (next < tokens.size() && tokens.get(next).end() <= number.start()) {
        addToken(tokens.get(next++), text.length());
      }
      if (next < tokens.size() && !isPartOfWord(number, tokens, next)) {
        addToken(tokens.get(next), number.start());
        addNumber(number);
      }
    }
    tokens.subList(next, tokens.size()).forEach(token -> addToken(token, text.length()));
  }

  /** A number may shed a character, as in 第一 and 三个, or its unit, but A380 stays whole. */
  private static boolean isPartOfWord(Numbers.Span number, List<Token> tokens, int first) {
    for (int i = first; i < tokens.size() && tokens.get(i).start() < number.end(); i++) {
      Token token = tokens.get(i);
      int before = number.start() - token.start();
      if (token.syllables().isEmpty()
          ? before > 0
          : Math.max(before, token.end() - number.end()) > 1) {
        return true;
      }
    }
    return false;
  }

  /** Adds what is left of a token after the last word and before a limit. */
  private void addToken(Token token, int limit) {
    int from = Math.max(token.start(), done);
    int to = Math.min(token.end(), limit);
    if (from >= to) {
      return;
    }
    addWord(to - from == token.text().length() ? token.text() : text.substring(from, to), from, to);
    int start = token.start();
    for (int i = 0; i < token.syllables().size(); i++) {
      int end = text.offsetByCodePoints(start, 1);
      if (start >= from && end <= to) {
        Syllable best = token.syllables().get(i);
        Syllable other = token.otherReading().isEmpty() ? best : token.otherReading().get(i);
        addSound(best, other, start, end);
      }
      start = end;
    }
    if (token.syllables().isEmpty()) {
      last = null;
    }
  }

  /** A number's word is its value, and its syllables are those that a newsreader would say. */
  private void addNumber(Numbers.Span number) {
    addWord(number.value(), number.start(), number.end());
    List<Syllable> said = new ArrayList<>();
    mandarin.words(number.spoken().get(0)).forEach(word -> said.addAll(word.syllables()));
    boolean oneEach = said.size() == number.end() - number.start();
    for (int i = 0; i < said.size(); i++) {
      int start = oneEach ? number.start() + i : number.start();
      addSound(said.get(i), said.get(i), start, oneEach ? start + 1 : number.end());
    }
  }

  private void addWord(String term, int start, int end) {
    for (int i = done; i < start; i++) {
      if (text.charAt(i) != ' ') {
        last = null;
      }
    }
    done = end;
    String kept = term.substring(0, Math.min(term.length(), MandarinAnalyzer.MAX_TERM_LENGTH));
    words.add(
        new Occurrence(
            kept, normalized.originalStart(start), normalized.originalEnd(end), 0, 1, false));
  }

  private void addSound(Syllable best, Syllable other, int from, int to) {
    Sound sound = new Sound(best.base(), other.base(), normalized.originalStart(from));
    int end = normalized.originalEnd(to);
    boolean doubtful = !sound.other.equals(sound.best);
    syllables.add(new Occurrence(sound.best, sound.start, end, best.tone(), 1, false));
    if (doubtful) {
      syllables.add(new Occurrence(sound.other, sound.start, end, other.tone(), 1, true));
    }
    if (last != null) {
      pairs.add(new Occurrence(Field.pair(last.best, sound.best), last.start, end, 0, 1, false));
      if (!last.other.equals(last.best)) {
        pairs.add(new Occurrence(Field.pair(last.other, sound.best), last.start, end, 0, 1, true));
      }
      if (doubtful) {
        pairs.add(new Occurrence(Field.pair(last.best, sound.other), last.start, end, 0, 1, true));
      }
    }
    last = sound;
  }
}
