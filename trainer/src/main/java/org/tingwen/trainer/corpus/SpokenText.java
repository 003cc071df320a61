package org.tingwen.trainer.corpus;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.mandarin.text.Token;
import org.tingwen.recognizer.language.Pronunciation;

/** Written text as the words that a reader would say. */
public final class SpokenText {
  /** The log probability of any reading of a word but its commonest. */
  private static final float OTHER_READING = -2;

  private static final int MOST_READINGS = 3;

  private SpokenText() {}

  /** Latin words stay in the result, as tokens without syllables. */
  public static List<Token> words(String text) {
    return words(Mandarin.standard(), text);
  }

  /** The same, by a dictionary that may have more words. */
  public static List<Token> words(Mandarin mandarin, String text) {
    return mandarin.words(Numbers.spellOut(NormalizedText.of(text).text()));
  }

  public static List<Pronunciation> pronunciations(String word) {
    return pronunciations(Mandarin.standard().readings(word));
  }

  /** Gives costs to the first few of some readings, which come likeliest first. */
  public static List<Pronunciation> pronunciations(List<List<Syllable>> readings) {
    List<Pronunciation> ways = new ArrayList<>();
    for (List<Syllable> reading : readings) {
      if (ways.size() < MOST_READINGS) {
        ways.add(new Pronunciation(reading, ways.isEmpty() ? 0 : OTHER_READING));
      }
    }
    return ways;
  }
}
