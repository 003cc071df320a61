package org.tingwen.recognizer.ctc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Token;
import org.tingwen.recognizer.search.LogMath;
import org.tingwen.recognizer.transcript.Alternative;
import org.tingwen.recognizer.transcript.Word;

/** Decodes one utterance into timed words, each with what else its own rows might spell. */
final class WordDecoder {
  /** A network marks only the moment of a token. It lasts to the next, but no longer than this. */
  private static final double LONGEST_TOKEN_SECONDS = 0.3;

  /** Chinese is written without the spaces that some models put between its characters. */
  private static final Pattern IDLE_SPACE =
      Pattern.compile("^\\s+|\\s+$|\\s+(?=[\\s\\p{IsHan}])|(?<=\\p{IsHan})\\s+");

  /** The segmenter cuts don't and e-mail in two, though each is said as one word. */
  private static final Pattern WORD_GOES_ON = Pattern.compile("\\p{IsLatin}['’-]$");

  private final Posteriors posteriors;
  private final TokenList tokens;
  private final Bias bias;
  private final List<Prefix> steps;
  private final BestPath path;

  WordDecoder(Posteriors posteriors, TokenList tokens, Bias bias) {
    this.posteriors = posteriors;
    this.tokens = tokens;
    this.bias = bias;
    steps = PrefixSearch.search(posteriors, tokens, bias).get(0).prefix().steps();
    path =
        new BestPath(posteriors, steps.stream().mapToInt(Prefix::token).toArray(), tokens.blank());
  }

  /** Times are in seconds from the first row. A space that is needed ends the word before it. */
  List<Word> words(Mandarin dictionary, double rowSeconds) {
    int[] bounds = bounds(dictionary);
    List<Word> words = new ArrayList<>();
    for (int i = 0; i + 1 < bounds.length; i++) {
      int from = bounds[i];
      int to = bounds[i + 1];
      double next = rowSeconds * (to < steps.size() ? path.start(to) : posteriors.size());
      while (steps.get(to - 1).added().isBlank()) {
        to--;
      }
      double held = Math.min(next, rowSeconds * path.start(to - 1) + LONGEST_TOKEN_SECONDS);
      String text = text(from, to);
      String withNext = text(from, bounds[Math.min(i + 2, bounds.length - 1)]);
      Map<String, Double> rivals = rivals(from, to);
      double confidence = Math.min(1, rivals.getOrDefault(text, 0.0));
      rivals.keySet().removeAll(List.of(text, ""));
      words.add(
          new Word(
              withNext.startsWith(text + " ") ? text + " " : text,
              rowSeconds * path.start(from),
              Math.max(held, rowSeconds * path.end(to - 1)),
              confidence,
              Alternative.likeliest(rivals)));
    }
    return words;
  }

  /** Where each word starts among the tokens, then their end. Words that share a token are one. */
  private int[] bounds(Mandarin dictionary) {
    String text = text(0, steps.size());
    NormalizedText normalized = NormalizedText.of(text);
    // A word is placed by how many characters other than spaces come before it.
    var wordStarts = new BitSet();
    wordStarts.set(0);
    for (Token word : dictionary.words(normalized.text())) {
      String before = text.substring(0, normalized.originalStart(word.start()));
      if (!WORD_GOES_ON.matcher(before).find()) {
        wordStarts.set(ink(before));
      }
    }
    IntStream.Builder bounds = IntStream.builder();
    int written = 0;
    int first = 0;
    int inkSinceFirst = 0;
    for (int i = 0; i < steps.size(); i++) {
      int ink = ink(steps.get(i).added());
      if (ink > 0 && inkSinceFirst == 0 && wordStarts.get(written)) {
        bounds.add(first);
      }
      written += ink;
      inkSinceFirst += ink;
      if (!steps.get(i).isUnfinished()) {
        first = i + 1;
        inkSinceFirst = 0;
      }
    }
    return bounds.add(steps.size()).build().toArray();
  }

  /**
   * The posterior of each text that the rows around some tokens may spell, up to halfway to their
   * neighbours. What the search drops keeps its share, so these sum to at most 1.
   */
  private Map<String, Double> rivals(int from, int to) {
    int first = from == 0 ? 0 : (path.end(from - 1) + path.start(from)) / 2;
    int end = to == steps.size() ? posteriors.size() : (path.end(to - 1) + path.start(to)) / 2;
    Bias before = from == 0 ? bias : steps.get(from - 1).bias();
    Map<String, Double> scores = new HashMap<>();
    double dropped = 1;
    for (var rival : PrefixSearch.search(posteriors.slice(first, end), tokens, before)) {
      double gain = rival.prefix().bias().earned() - before.earned();
      scores.merge(text(rival.prefix().steps()), rival.logProbability() + gain, LogMath::add);
      dropped -= Math.exp(rival.logProbability());
    }
    double total = scores.values().stream().reduce(Math.log(Math.max(0, dropped)), LogMath::add);
    scores.replaceAll((text, score) -> Math.exp(score - total));
    return scores;
  }

  private String text(int from, int to) {
    return text(steps.subList(from, to));
  }

  private static String text(List<Prefix> steps) {
    String text = steps.stream().map(Prefix::added).collect(Collectors.joining());
    return IDLE_SPACE.matcher(text).replaceAll("");
  }

  private static int ink(String text) {
    return (int) text.chars().filter(c -> !Character.isWhitespace(c)).count();
  }
}
