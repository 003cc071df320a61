package org.tingwen.trainer.language;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.Pronunciation;
import org.tingwen.trainer.corpus.SpokenText;

/** Chooses the words of the lexicon. */
final class Vocabulary {
  private Vocabulary() {}

  /**
   * The commonest words, each source counting alike whatever its size, and beyond those every
   * character that a source uses or that GB 2312 has. Commonest first, which makes the stored
   * n-grams small.
   */
  static Lexicon choose(List<Map<String, Integer>> sources, int size) {
    Map<String, Double> shares = new HashMap<>();
    for (Map<String, Integer> counts : sources) {
      double total = counts.values().stream().mapToLong(count -> count).sum();
      counts.forEach((word, count) -> shares.merge(word, count / total, Double::sum));
    }
    CharsetEncoder common = Charset.forName("GB2312").newEncoder();
    IntStream.concat(
            IntStream.rangeClosed('一', '龥').filter(character -> common.canEncode((char) character)),
            List.copyOf(shares.keySet()).stream().flatMapToInt(String::codePoints))
        .forEach(character -> shares.putIfAbsent(Character.toString(character), 0.0));
    Map<String, List<Pronunciation>> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Double> entry :
        shares.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .toList()) {
      String word = entry.getKey();
      if (entries.size() < size || word.codePointCount(0, word.length()) == 1) {
        List<Pronunciation> ways = SpokenText.pronunciations(word);
        if (!ways.isEmpty()) {
          entries.put(word, ways);
        }
      }
    }
    return new Lexicon(entries);
  }

  /** A distribution for words that a source never uses: dictionary frequencies, flattened. */
  static double[] prior(Lexicon lexicon, Map<String, Integer> dictionary) {
    double[] prior =
        lexicon.words().stream()
            .mapToDouble(word -> Math.pow(dictionary.getOrDefault(word, 0) + 1, 0.7))
            .toArray();
    prior[Lexicon.SENTENCE_START] = 0;
    double total = Arrays.stream(prior).sum();
    return Arrays.stream(prior).map(weight -> weight / total).toArray();
  }
}
