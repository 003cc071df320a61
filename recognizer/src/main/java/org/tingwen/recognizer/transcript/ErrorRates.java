package org.tingwen.recognizer.transcript;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.mandarin.text.Token;

/**
 * Counts the errors of transcripts against what was said, in characters, toneless syllables and
 * words. Script, width, case, punctuation and the way numbers are written make no difference.
 */
public final class ErrorRates {
  /** The substitutions, deletions and insertions, and the units of the reference. */
  private static final class Tally {
    private long errors;
    private long units;

    void add(List<String> said, List<String> heard) {
      errors += editDistance(said, heard);
      units += said.size();
    }

    double percent() {
      return 100.0 * (double) errors / (double) Math.max(1, units);
    }
  }

  private final Tally characters = new Tally();
  private final Tally syllables = new Tally();
  private final Tally words = new Tally();

  public void add(String reference, String hypothesis) {
    List<Token> said = tokens(reference);
    List<Token> heard = tokens(hypothesis);
    characters.add(units(said, ErrorRates::characters), units(heard, ErrorRates::characters));
    syllables.add(units(said, ErrorRates::syllables), units(heard, ErrorRates::syllables));
    words.add(said.stream().map(Token::text).toList(), heard.stream().map(Token::text).toList());
  }

  public double characterPercent() {
    return characters.percent();
  }

  public double syllablePercent() {
    return syllables.percent();
  }

  public double wordPercent() {
    return words.percent();
  }

  /** Punctuation goes first, so that both sides are segmented on equal terms. */
  private static List<Token> tokens(String text) {
    String spoken = Numbers.spellOut(NormalizedText.of(text).text());
    return Mandarin.standard().words(spoken.replaceAll("[^\\p{L}\\p{N}]", ""));
  }

  private static List<String> units(List<Token> tokens, Function<Token, Stream<String>> split) {
    return tokens.stream().flatMap(split).toList();
  }

  private static Stream<String> characters(Token token) {
    return token.text().codePoints().mapToObj(Character::toString);
  }

  private static Stream<String> syllables(Token token) {
    return token.syllables().isEmpty()
        ? characters(token)
        : token.syllables().stream().map(Syllable::base);
  }

  private static int editDistance(List<String> said, List<String> heard) {
    int[] row = IntStream.rangeClosed(0, heard.size()).toArray();
    for (String unit : said) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int substituted = diagonal + (unit.equals(heard.get(j - 1)) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substituted, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[heard.size()];
  }
}
