package org.tingwen.indexer.lattice;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.analysis.Spellings;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;

/**
 * A word of a text, as sounds. Each run of letters or digits is a word.
 *
 * @param equivalent the same word in another form: a number's value in digits, or a second reading;
 *     empty if it has none
 * @param cost the negative log of the word's frequency in the language
 * @param afterBreak whether punctuation that ends a clause comes before it
 */
public record SoundedWord(
    Kind kind, List<Sound> sounds, List<Sound> equivalent, double cost, boolean afterBreak) {
  /** What a word is made of. */
  public enum Kind {
    CHARACTERS,
    NUMBER,
    LETTERS
  }

  private static final String BREAKS = "，。！？；：、,!?;:…\n";

  /** Numbers are not in the dictionary; each syllable is one of a dozen or so. */
  private static final double COST_OF_A_NUMERAL = 3;

  /** The words of an analyzed text, in order. */
  public static List<SoundedWord> allOf(String text, Analysis analysis, Mandarin mandarin) {
    List<SoundedWord> words = new ArrayList<>();
    List<Occurrence> syllables = analysis.written(Field.SYLLABLE);
    int next = 0;
    int done = 0;
    for (Occurrence word : analysis.written(Field.WORD)) {
      int first = next;
      while (next < syllables.size() && syllables.get(next).start() < word.end()) {
        next++;
      }
      boolean afterBreak = hasBreak(text, done, word.start());
      List<Occurrence> said = syllables.subList(first, next);
      if (said.isEmpty()) {
        addRuns(word, afterBreak, mandarin, words);
      } else if (Spellings.isSpelled(word.term())) {
        words.add(number(word, text, said, afterBreak));
      } else {
        words.add(characters(word, said, afterBreak, mandarin));
      }
      done = word.end();
    }
    return words;
  }

  public int start() {
    return sounds.get(0).start();
  }

  public int end() {
    return sounds.get(sounds.size() - 1).end();
  }

  private static boolean hasBreak(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (BREAKS.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static SoundedWord characters(
      Occurrence word, List<Occurrence> said, boolean afterBreak, Mandarin mandarin) {
    List<Sound> sounds = read(word.term(), said, false);
    List<Sound> other = sounds.size() < said.size() ? read(word.term(), said, true) : List.of();
    double cost = mandarin.segmenter().cost(word.term());
    return new SoundedWord(Kind.CHARACTERS, sounds, other, cost, afterBreak);
  }

  private static SoundedWord number(
      Occurrence word, String text, List<Occurrence> said, boolean afterBreak) {
    String written = NormalizedText.of(text.substring(word.start(), word.end())).text();
    // The numerals at its end are its last syllables: all of 二十八, and the 万 of 120万.
    int digits = written.length();
    while (digits > 0 && Character.isIdeographic(written.charAt(digits - 1))) {
      digits--;
    }
    String numerals = written.substring(digits);
    String unwritten =
        String.valueOf(Sound.UNWRITTEN).repeat(Math.max(0, said.size() - numerals.length()));
    List<Sound> sounds = read(unwritten + numerals, said, false);
    List<Sound> value = letters(word.term(), word.start(), word.end());
    return new SoundedWord(
        Kind.NUMBER, sounds, value, COST_OF_A_NUMERAL * sounds.size(), afterBreak);
  }

  private static void addRuns(
      Occurrence word, boolean afterBreak, Mandarin mandarin, List<SoundedWord> words) {
    List<String> runs = Spellings.runs(word.term());
    boolean keepsLength = String.join("", runs).length() == word.end() - word.start();
    int start = word.start();
    for (String run : runs) {
      int end = keepsLength ? start + run.length() : word.end();
      words.add(
          new SoundedWord(
              Kind.LETTERS,
              letters(run, start, end),
              List.of(),
              mandarin.segmenter().cost(run),
              afterBreak && start == word.start()));
      start = keepsLength ? end : start;
    }
  }

  private static List<Sound> letters(String run, int start, int end) {
    return run.chars()
        .mapToObj(letter -> new Sound((char) letter, SyllableCodes.NONE, 0, start, end))
        .toList();
  }

  private static List<Sound> read(String characters, List<Occurrence> said, boolean otherWay) {
    List<Sound> sounds = new ArrayList<>(said.size());
    int offset = 0;
    char character = Sound.UNWRITTEN;
    for (Occurrence one : said) {
      if (one.otherReading() && !otherWay) {
        continue;
      }
      if (one.otherReading()) {
        sounds.remove(sounds.size() - 1);
      } else if (offset < characters.length()) {
        offset = characters.offsetByCodePoints(offset, 1);
        character = characters.charAt(offset - 1);
      }
      sounds.add(
          new Sound(character, SyllableCodes.of(one.term()), one.tone(), one.start(), one.end()));
    }
    return sounds;
  }
}
