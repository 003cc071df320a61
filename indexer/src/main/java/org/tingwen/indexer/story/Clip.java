package org.tingwen.indexer.story;

import java.nio.file.Path;
import java.util.List;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Turn;

/**
 * The part of a recording that a story takes up. Times are seconds from the recording's start.
 *
 * @param checksum the recording's SHA-256, which names it wherever it is moved
 * @param segments the timed words, which spell the story's text
 * @param turns who speaks when, within the clip; empty when that is not known
 */
public record Clip(
    Path recording,
    String checksum,
    double start,
    double end,
    List<Segment> segments,
    List<Turn> turns) {
  public Clip {
    segments = List.copyOf(segments);
    turns = List.copyOf(turns);
  }

  /** The words as running text. A pause shows as a space, unless punctuation marks it already. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Segment segment : segments) {
      if (!text.isEmpty() && "。！？；，、：」』” ".indexOf(text.charAt(text.length() - 1)) < 0) {
        text.append(' ');
      }
      text.append(segment.text());
    }
    return text.toString();
  }
}
