package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;
import org.tingwen.recognizer.language.Pronunciation;
import org.tingwen.recognizer.language.Rescorer;

/** Five words over three syllables, with random language models and scores. */
final class ToyWorld {
  static final Syllable BA = Syllable.parse("ba1");
  static final Syllable BI = Syllable.parse("bi3");
  static final Syllable MA = Syllable.parse("ma1");
  static final SearchOptions UNPRUNED =
      new SearchOptions(1, 0.5f, 1000, 100_000, 100_000, 1000, 1, false, false);

  final StateTying tying =
      new StateTying(1, Map.of(BA, new int[] {1, 2}, BI, new int[] {1, 3}, MA, new int[] {4, 2}));
  final Lexicon lexicon;
  final NGramModel bigram;
  final NGramModel trigram;
  private final Random random;

  ToyWorld(long seed) {
    random = new Random(seed);
    Map<String, List<Pronunciation>> words = new LinkedHashMap<>();
    words.put("八", List.of(way(0, BA)));
    words.put("巴", List.of(way(0, BA)));
    words.put("比", List.of(way(0, BI), way(-2, MA)));
    words.put("妈", List.of(way(0, MA)));
    words.put("芭比", List.of(way(0, BA, BI)));
    lexicon = new Lexicon(words);
    NGramTable unigrams = table(LongStream.range(0, lexicon.size()));
    NGramTable bigrams = extended(unigrams);
    bigram = NGramModel.of(List.of(unigrams, bigrams));
    trigram = NGramModel.of(List.of(unigrams, bigrams, extended(bigrams)));
  }

  static Pronunciation way(float logProbability, Syllable... syllables) {
    return new Pronunciation(List.of(syllables), logProbability);
  }

  private NGramTable extended(NGramTable histories) {
    return table(
        Arrays.stream(histories.keys())
            .flatMap(
                history ->
                    IntStream.range(1, lexicon.size())
                        .mapToLong(word -> NGramTable.key(history, word)))
            .filter(key -> random.nextBoolean()));
  }

  private NGramTable table(LongStream keys) {
    long[] sorted = keys.toArray();
    return new NGramTable(sorted, negatives(sorted.length), negatives(sorted.length));
  }

  private float[] negatives(int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = -4 * random.nextFloat();
    }
    return values;
  }

  /** Silence is made unlikely, so that there are words to find. */
  float[][] scores(int frames) {
    float[][] scores = new float[frames][];
    for (int t = 0; t < frames; t++) {
      scores[t] = negatives(tying.senoneCount());
      scores[t][StateTying.SILENCE] -= 3;
    }
    return scores;
  }

  /** Scores in which each frame clearly is the given senone. */
  static float[][] spelling(int... senones) {
    float[][] scores = new float[senones.length][5];
    for (int t = 0; t < senones.length; t++) {
      scores[t][senones[t]] = 20;
    }
    return scores;
  }

  Decoder decoder(StateTying senones, SearchOptions options) {
    return new Decoder(new Rescorer(new LanguageParts(lexicon, bigram, trigram)), senones, options);
  }

  PrefixTree tree() {
    return new PrefixTree(lexicon, tying, bigram);
  }
}
