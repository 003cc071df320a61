package org.tingwen.recognizer.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tingwen.mandarin.words.Han;
import org.tingwen.mandarin.writing.Digits;
import org.tingwen.mandarin.writing.Script;
import org.tingwen.recognizer.transcript.FinalLengthening;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/**
 * Words as they are shown, one for each that was given, with the punctuation that follows it. A
 * number of several words stands in its last, and the others are empty. Text that has punctuation
 * of its own is shown as it was written.
 */
public record ReadableText(List<String> words) {
  /**
   * Text with a mark in every so many characters is punctuated; twice as many, if it ends in one.
   */
  private static final int CHARACTERS_A_MARK = 40;

  /** The pause that a space or the end of a subtitle stands for. */
  private static final double LINE_END_SECONDS = 0.3;

  /** No number goes on after the first of these pauses, and no sentence after the second. */
  private static final double NUMBER_END_SECONDS = 0.5;

  private static final double SENTENCE_END_SECONDS = 2.5;

  /** A change of speaker after a shorter pause than this is often the partitioner's mistake. */
  private static final double HANDOVER_SECONDS = 0.2;

  public ReadableText {
    words = List.copyOf(words);
  }

  public static ReadableText of(Transcript transcript) {
    List<Word> words = transcript.words();
    List<String> texts = new ArrayList<>();
    for (Segment segment : transcript.segments()) {
      segment.words().forEach(word -> texts.add(word.text()));
      String last = texts.get(texts.size() - 1);
      if (texts.size() < words.size() && Mark.after(last) == Mark.NONE) {
        texts.set(texts.size() - 1, last.stripTrailing() + " ");
      }
    }
    List<String> speakers = transcript.speakers();
    double[] pauses = new double[words.size()];
    for (int i = 0; i + 1 < pauses.length; i++) {
      double pause = Math.max(0, words.get(i + 1).start() - words.get(i).end());
      boolean sameSpeaker = speakers.get(i).equals(speakers.get(i + 1));
      boolean ends = pause >= (sameSpeaker ? SENTENCE_END_SECONDS : HANDOVER_SECONDS);
      pauses[i] = ends ? Punctuator.FINAL : pause;
    }
    return of(texts, pauses, FinalLengthening.lengthenings(words));
  }

  /** Of words without times. */
  public static ReadableText of(List<String> words) {
    return of(words, new double[words.size()], new double[words.size()]);
  }

  private static ReadableText of(List<String> words, double[] pauses, double[] lengthenings) {
    if (isPunctuated(String.join("", words))) {
      return new ReadableText(words);
    }
    String[] shown = words.toArray(String[]::new);
    for (int i = 0; i < shown.length; i++) {
      boolean spaced = !shown[i].equals(shown[i].stripTrailing());
      boolean last = i + 1 == shown.length;
      if (spaced && (last || !(isLatin(shown[i]) || isLatin(shown[i + 1])))) {
        pauses[i] = Math.max(pauses[i], LINE_END_SECONDS);
        shown[i] = shown[i].stripTrailing();
      }
    }
    writeDigits(shown, pauses);
    List<Mark> marks = Punctuator.builtIn().punctuate(words, pauses, lengthenings);
    for (int i = 0; i < shown.length; i++) {
      if (marks.get(i) != Mark.NONE && Mark.after(shown[i]) == Mark.NONE) {
        shown[i] = shown[i].stripTrailing() + marks.get(i).text();
      }
    }
    return new ReadableText(List.of(shown));
  }

  /** Whether a text has punctuation of its own, or nothing that Mandarin's would suit. */
  public static boolean isPunctuated(String text) {
    long han = 0;
    long marks = 0;
    for (int at = 0; at < text.length(); at++) {
      int c = text.codePointAt(at);
      if (Han.isCommon(c) || Character.isIdeographic(c)) {
        han++;
      } else if ("，。！？；、,!?;".indexOf(c) >= 0) {
        marks++;
      }
    }
    return marks * CHARACTERS_A_MARK * (Mark.after(text).endsSentence() ? 2 : 1) >= han;
  }

  private static boolean isLatin(String word) {
    return word.chars().anyMatch(c -> c < 0x80 && Character.isLetter(c));
  }

  /** Rewrites the words, and keeps marks out of each number. */
  private static void writeDigits(String[] words, double[] pauses) {
    int first = 0;
    for (int last = 0; last < words.length; last++) {
      if (last + 1 == words.length || pauses[last] >= NUMBER_END_SECONDS) {
        writeDigits(words, pauses, first, last + 1);
        first = last + 1;
      }
    }
  }

  private static void writeDigits(String[] words, double[] pauses, int from, int to) {
    String text = String.join("", Arrays.asList(words).subList(from, to));
    List<Digits.Figure> figures = Digits.find(text);
    StringBuilder pending = new StringBuilder();
    int next = 0;
    int done = 0;
    int end = 0;
    for (int i = from; i < to; i++) {
      end += words[i].length();
      for (; next < figures.size() && figures.get(next).start() < end; next++) {
        Digits.Figure figure = figures.get(next);
        pending.append(text, done, figure.start()).append(figure.digits());
        done = figure.end();
      }
      if (done > end) {
        words[i] = "";
        pauses[i] = Punctuator.JOINED;
      } else {
        words[i] = pending.append(text, done, end).toString();
        pending.setLength(0);
        done = end;
      }
    }
  }

  public String text() {
    return String.join("", words);
  }

  /** Converted as a whole, since a word's characters can depend on its neighbours. */
  public ReadableText in(Script script) {
    String converted = script.convert(text());
    List<String> pieces = new ArrayList<>();
    int at = 0;
    for (String word : words) {
      pieces.add(converted.substring(at, at + word.length()));
      at += word.length();
    }
    return new ReadableText(pieces);
  }

  /** The transcript that these words were made of, with them and a segment for each sentence. */
  public Transcript applyTo(Transcript transcript) {
    List<Word> timed = transcript.words();
    List<Segment> sentences = new ArrayList<>();
    List<Word> open = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < timed.size(); i++) {
      Word word = timed.get(i);
      boolean last = i + 1 == timed.size();
      if (!words.get(i).isEmpty()) {
        double start = Math.min(timed.get(first).start(), word.start());
        open.add(new Word(words.get(i), start, word.end(), word.confidence(), List.of()));
        first = i + 1;
      }
      boolean ends =
          last
              || Mark.after(words.get(i)).endsSentence()
              || timed.get(i + 1).start() - word.end() >= SENTENCE_END_SECONDS;
      if (ends && !open.isEmpty()) {
        sentences.add(new Segment(open));
        open.clear();
      }
    }
    return transcript.withSegments(sentences);
  }
}
