package org.tingwen.trainer.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A text cut from left to right into the longest words that a vocabulary has. */
final class MaximumMatching {
  /** Stands before and after each clause. */
  static final int EDGE = 0;

  private final List<String> words = new ArrayList<>(List.of(""));
  private final int[] stream;
  private final int[] counts;

  MaximumMatching(List<String> clauses, Set<String> vocabulary) {
    Set<String> beginnings = new HashSet<>();
    for (String word : vocabulary) {
      for (int end = 2; end <= word.length(); end++) {
        beginnings.add(word.substring(0, end));
      }
    }
    Map<String, Integer> numbers = new HashMap<>();
    IntStream.Builder cut = IntStream.builder().add(EDGE);
    for (String clause : clauses) {
      int start = 0;
      while (start < clause.length()) {
        String word = longest(clause, start, vocabulary, beginnings);
        cut.add(numbers.computeIfAbsent(word, this::newNumber));
        start += word.length();
      }
      cut.add(EDGE);
    }
    stream = cut.build().toArray();
    counts = new int[words.size()];
    Arrays.stream(stream).forEach(word -> counts[word]++);
  }

  private static String longest(
      String clause, int start, Set<String> vocabulary, Set<String> beginnings) {
    String longest = Character.toString(clause.codePointAt(start));
    for (int end = start + 2; end <= clause.length(); end++) {
      String part = clause.substring(start, end);
      if (!beginnings.contains(part)) {
        break;
      }
      longest = vocabulary.contains(part) ? part : longest;
    }
    return longest;
  }

  private int newNumber(String word) {
    words.add(word);
    return words.size() - 1;
  }

  int length() {
    return stream.length;
  }

  /** The number of the word at a position. */
  int at(int position) {
    return stream[position];
  }

  String text(int word) {
    return words.get(word);
  }

  int count(int word) {
    return counts[word];
  }

  /** How often a word of the vocabulary was cut out. */
  Map<String, Integer> counts() {
    return IntStream.range(1, counts.length)
        .boxed()
        .collect(Collectors.toMap(words::get, word -> counts[word]));
  }

  /** The positions of each pair of neighbouring words that occurs at least so often. */
  List<int[]> repeatedPairs(int leastCount) {
    // Grouping by the first word leaves room in a long for the second and the position.
    long[][] followers = new long[counts.length][];
    Arrays.setAll(followers, word -> new long[counts[word]]);
    int[] filled = new int[counts.length];
    for (int i = 0; i + 1 < stream.length; i++) {
      followers[stream[i]][filled[stream[i]]++] = (long) stream[i + 1] << Integer.SIZE | i;
    }
    List<int[]> pairs = new ArrayList<>();
    for (long[] keys : Arrays.asList(followers).subList(EDGE + 1, followers.length)) {
      Arrays.sort(keys);
      int start = 0;
      for (int end = 1; end <= keys.length; end++) {
        long second = keys[start] >> Integer.SIZE;
        if (end == keys.length || keys[end] >> Integer.SIZE != second) {
          if (end - start >= leastCount && second != EDGE) {
            pairs.add(Arrays.stream(keys, start, end).mapToInt(key -> (int) key).toArray());
          }
          start = end;
        }
      }
    }
    return pairs;
  }
}
