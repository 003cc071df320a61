package org.tingwen.mandarin.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Cuts normalized text into words and reads them.
 *
 * <pre>{@code
 * Mandarin.standard().words(NormalizedText.of("銀行行長").text())  // 银行 yin2 hang2, 行长 hang2 zhang3
 * }</pre>
 */
public final class Mandarin {
  /** Longer entries are compounds, which are better searched and recognized by their parts. */
  private static final int LONGEST_WORD = 4;

  /** High enough that a user's word beats any other cut of its characters. */
  private static final int USER_WORD_FREQUENCY = 100_000;

  private final ReadingTables tables;
  private final Pronouncer pronouncer;
  private final Lexicon lexicon;
  private final Segmenter segmenter;
  private final Map<String, List<Syllable>> userReadings;

  /** The readings of the lexicon's words, each worked out when first met. */
  private final AtomicReferenceArray<Reading> knownReadings;

  /** Loads the tables on first use. */
  private static final class Standard {
    static final Mandarin INSTANCE = load();

    private static Mandarin load() {
      ReadingTables tables = new ReadingTables();
      Map<String, Word> words = new LinkedHashMap<>(1 << 18);
      for (String word : tables.ownWords()) {
        words.put(word, new Word(word, 1, WordClass.NOUN));
      }
      for (Word word : CoreDictionary.words()) {
        if (word.text().length() <= LONGEST_WORD && isNormalizedHan(word.text())) {
          words.put(word.text(), word);
        }
      }
      for (List<String> row : Resources.rows("words.txt")) {
        for (String word : row.subList(2, row.size())) {
          words.put(word, new Word(word, Integer.parseInt(row.get(1)), row.get(0).charAt(0)));
        }
      }
      return new Mandarin(tables, new Pronouncer(tables), words.values(), Map.of());
    }

    private static boolean isNormalizedHan(String word) {
      for (int i = 0; i < word.length(); i++) {
        if (!NormalizedText.isCommonHan(word.charAt(i))) {
          return false;
        }
      }
      return NormalizedText.of(word).text().equals(word);
    }
  }

  private Mandarin(
      ReadingTables tables,
      Pronouncer pronouncer,
      Collection<Word> words,
      Map<String, List<Syllable>> userReadings) {
    this.tables = tables;
    this.pronouncer = pronouncer;
    this.userReadings = userReadings;
    lexicon = new Lexicon(words);
    segmenter = new Segmenter(lexicon);
    knownReadings = new AtomicReferenceArray<>(words.size());
  }

  /** The built-in dictionary. */
  public static Mandarin standard() {
    return Standard.INSTANCE;
  }

  /**
   * This dictionary with more words. Each line holds a word in either script, and may go on with
   * its pinyin: {@code 单田芳 shan4 tian2 fang1}. Blank lines and lines that start with # are skipped.
   *
   * @throws IllegalArgumentException naming the line, if its pinyin does not fit its word
   */
  public Mandarin withUserWords(Collection<String> lines) {
    List<Word> words = new ArrayList<>(lexicon.words());
    Map<String, List<Syllable>> readings = new HashMap<>(userReadings);
    for (UserWord word : UserWord.parseAll(lines, this)) {
      words.add(new Word(word.text(), USER_WORD_FREQUENCY, WordClass.NOUN));
      if (!word.syllables().isEmpty()) {
        readings.put(word.text(), word.syllables());
      }
    }
    return words.size() == lexicon.words().size()
        ? this
        : new Mandarin(tables, pronouncer, words, readings);
  }

  /** The words of a text, in order. Punctuation and spaces yield none. */
  public List<Token> words(String normalized) {
    List<Segmenter.Span> spans = segmenter.split(normalized);
    char[] classes = new char[normalized.length()];
    Arrays.fill(classes, WordClass.BREAK);
    for (Segmenter.Span span : spans) {
      Arrays.fill(classes, span.start(), span.end(), span.wordClass());
    }
    List<Token> tokens = new ArrayList<>(spans.size());
    for (Segmenter.Span span : spans) {
      String text = normalized.substring(span.start(), span.end());
      Reading reading = span.number() == Lexicon.NONE ? read(text) : known(span.number());
      if (text.length() == 1 && !userReadings.containsKey(text)) {
        reading = pronouncer.inContext(normalized, classes, span.start(), reading);
      }
      tokens.add(new Token(text, span.start(), span.end(), reading.best(), reading.other()));
    }
    return Collections.unmodifiableList(tokens);
  }

  /**
   * The readings of a normalized word out of context, likeliest first; empty if it has none. A
   * single character has all that are in use today.
   */
  public List<List<Syllable>> readings(String word) {
    Reading reading = read(word);
    if (reading.best().isEmpty()) {
      return List.of();
    }
    if (tables.isPolyphone(word) && !userReadings.containsKey(word)) {
      return tables.ofCharacter(word).stream().map(List::of).toList();
    }
    return reading.other().isEmpty()
        ? List.of(reading.best())
        : List.of(reading.best(), reading.other());
  }

  /** The known Han words, with their counts in about a million words. Built anew on each call. */
  public Map<String, Integer> dictionary() {
    Map<String, Integer> frequencies = new LinkedHashMap<>();
    for (Word word : lexicon.words()) {
      if (word.text().codePoints().allMatch(Segmenter::isHan)) {
        frequencies.put(word.text(), word.frequency());
      }
    }
    return Collections.unmodifiableMap(frequencies);
  }

  private Reading known(int number) {
    Reading reading = knownReadings.get(number);
    if (reading == null) {
      reading = read(lexicon.words().get(number).text());
      knownReadings.set(number, reading);
    }
    return reading;
  }

  private Reading read(String word) {
    List<Syllable> given = userReadings.get(word);
    if (given != null) {
      return new Reading(given, List.of());
    }
    return word.isEmpty() || !Segmenter.isHan(word.codePointAt(0))
        ? Reading.NONE
        : pronouncer.ofWord(word);
  }
}
