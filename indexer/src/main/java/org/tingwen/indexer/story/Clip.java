package org.tingwen.indexer.story;

import java.nio.file.Path;
import java.util.List;
import org.tingwen.recognizer.transcript.Segment;

/**
 * The part of a recording that a story takes up. Times are seconds from the recording's start.
 *
 * @param segments the timed words, which spell the story's text
 */
public record Clip(Path recording, double start, double end, List<Segment> segments) {
  public Clip {
    segments = List.copyOf(segments);
  }
}
