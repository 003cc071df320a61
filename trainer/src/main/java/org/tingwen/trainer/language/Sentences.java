package org.tingwen.trainer.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.Token;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.trainer.corpus.SpokenText;

/**
 * The distinct sentences of one source of text, as word numbers with a mark after each sentence.
 */
final class Sentences {
  private static final Pattern SENTENCE_BREAK = Pattern.compile("[。！？；!?;\\n]+");

  /** Until {@link #renumbered}, the numbers are the source's own. */
  private final List<String> words = new ArrayList<>(List.of("<s>", "</s>"));

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<Long> seen = new HashSet<>();
  private final Mandarin mandarin;
  private int[] stream = new int[1024];
  private int size;

  Sentences() {
    this(Mandarin.standard());
  }

  Sentences(Mandarin mandarin) {
    this.mandarin = mandarin;
  }

  /**
   * Commas are dropped, since the recognizer does not hear them. A Latin word ends the sentence.
   */
  void add(String document) {
    for (String sentence : SENTENCE_BREAK.splitAsStream(document).toList()) {
      // Press releases repeat whole sentences, which would count as evidence each time.
      if (!seen.add((long) sentence.length() << 32 | Integer.toUnsignedLong(sentence.hashCode()))) {
        continue;
      }
      for (Token token : SpokenText.words(mandarin, sentence)) {
        if (token.syllables().isEmpty()) {
          endSentence();
        } else {
          append(numbers.computeIfAbsent(token.text(), this::newNumber));
        }
      }
      endSentence();
    }
  }

  private int newNumber(String word) {
    words.add(word);
    return words.size() - 1;
  }

  private void endSentence() {
    if (size > 0 && stream[size - 1] != Lexicon.SENTENCE_END) {
      append(Lexicon.SENTENCE_END);
    }
  }

  private void append(int word) {
    if (size == stream.length) {
      stream = Arrays.copyOf(stream, 2 * size);
    }
    stream[size++] = word;
  }

  int size() {
    return size;
  }

  Map<String, Integer> counts() {
    int[] counts = new int[words.size()];
    Arrays.stream(stream, 0, size).forEach(word -> counts[word]++);
    return numbers.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> counts[entry.getValue()]));
  }

  /** In a lexicon's numbers. A word that it lacks is spelled with the longest words that it has. */
  int[] renumbered(Map<String, Integer> lexicon) {
    int[][] spellings = words.stream().map(word -> spell(word, lexicon)).toArray(int[][]::new);
    IntStream.Builder renumbered = IntStream.builder();
    for (int i = 0; i < size; i++) {
      for (int word : spellings[stream[i]]) {
        renumbered.add(word);
      }
    }
    return renumbered.build().toArray();
  }

  private static int[] spell(String word, Map<String, Integer> lexicon) {
    IntStream.Builder pieces = IntStream.builder();
    int start = 0;
    while (start < word.length()) {
      int end = word.length();
      while (end > start && !lexicon.containsKey(word.substring(start, end))) {
        end--;
      }
      Stream.ofNullable(lexicon.get(word.substring(start, end))).forEach(pieces::add);
      start = Math.max(end, start + 1);
    }
    return pieces.build().toArray();
  }
}
