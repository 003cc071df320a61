package org.tingwen.indexer.story;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Word;

/** A timed word, and the UTF-16 offsets at which it stands in a text. */
public record PlacedWord(Word word, int start, int end) {
  /** Finds the words of the segments, in order, in a text that was made of them. */
  public static List<PlacedWord> locate(String text, List<Segment> segments) {
    List<PlacedWord> placed = new ArrayList<>();
    int end = 0;
    for (Segment segment : segments) {
      for (Word word : segment.words()) {
        int start = text.indexOf(word.text(), end);
        if (start < 0) {
          throw new IllegalArgumentException("the text lacks the word " + word.text());
        }
        end = start + word.text().length();
        placed.add(new PlacedWord(word, start, end));
      }
    }
    return placed;
  }
}
