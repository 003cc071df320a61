package org.tingwen.recognizer.transcript;

import java.util.List;
import java.util.stream.Collectors;

/** A stretch of speech between pauses, of one word or more. */
public record Segment(List<Word> words) {
  public Segment {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("a segment needs at least one word");
    }
    words = List.copyOf(words);
  }

  public double start() {
    return words.get(0).start();
  }

  public double end() {
    return words.get(words.size() - 1).end();
  }

  /** The words with nothing between them, as Chinese is written. */
  public String text() {
    return words.stream().map(Word::text).collect(Collectors.joining());
  }
}
