package org.tingwen.trainer.lexicon;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.mandarin.sounds.LetterNames;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.language.Pronunciation;

/** Words of capital letters, such as GDP, as a Mandarin speaker spells them out. */
public final class Acronyms {
  /** A longer one with vowels to spare, such as COVID, is said as a word. */
  private static final Pattern ACRONYM =
      Pattern.compile(
          "(?<![A-Za-z])(?:[A-Z]{1,4}|(?![A-Z]*[AEIOU][A-Z]*[AEIOU])[A-Z]{5,6})(?![A-Za-z])");

  private static final int FALLING = 4;
  private static final float OTHER_WAY = -0.7f;

  private Acronyms() {}

  public static boolean isAcronym(String word) {
    return ACRONYM.matcher(word).matches();
  }

  /** Those of a text as it was written, since normalizing loses the capitals. */
  public static Set<String> in(String text) {
    return ACRONYM
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  /** The letters are level up to the last, which falls; or all are level, or all fall. */
  public static List<Pronunciation> pronunciations(String acronym) {
    int length = acronym.length();
    List<List<Syllable>> readings =
        Arrays.stream(LetterNames.values())
            .flatMap(
                way ->
                    IntStream.of(length - 1, length, 0).mapToObj(from -> spell(acronym, way, from)))
            .distinct()
            .toList();
    return IntStream.range(0, readings.size())
        .mapToObj(i -> new Pronunciation(readings.get(i), i == 0 ? 0 : OTHER_WAY))
        .toList();
  }

  private static List<Syllable> spell(String acronym, LetterNames way, int firstFalling) {
    List<Syllable> syllables = new ArrayList<>();
    for (int i = 0; i < acronym.length(); i++) {
      int stressed = syllables.size();
      syllables.addAll(way.of(acronym.charAt(i)));
      if (i >= firstFalling) {
        syllables.set(stressed, new Syllable(syllables.get(stressed).base(), FALLING));
      }
    }
    return syllables;
  }
}
