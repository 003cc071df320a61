package org.tingwen.searcher.mention;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.detection.Detector;

/**
 * One place where a name was said.
 *
 * @param offset where {@code text} starts in the story's, in UTF-16 units
 * @param text what the transcript has there
 * @param start seconds from the start of the recording; null if the story has no audio
 * @param exact whether it is written as it was asked for or as an alias, and is not only heard so
 * @param probability that the name was said here
 * @param snippet the sentence or clause around it
 * @param offsetInSnippet where {@code text} starts in that
 */
public record Mention(
    Story story,
    int offset,
    String text,
    @Nullable Double start,
    @Nullable Double end,
    boolean exact,
    double probability,
    String snippet,
    int offsetInSnippet) {
  /** The probability from which on a mention is judged real. */
  public static final double THRESHOLD = Detector.THRESHOLD;

  /** {@code exact} or {@code sound}. */
  public String kind() {
    return exact ? "exact" : "sound";
  }

  /** The time of day at which it was on the air, to the second; null if the story's is unknown. */
  public @Nullable LocalTime time() {
    LocalTime opening = story.time();
    Clip clip = story.clip();
    return opening == null || clip == null || start == null
        ? opening
        : opening.plusSeconds((long) (start - clip.start()));
  }

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", story.id()).put("start", start).put("end", end).put("text", text);
    json.put("kind", kind()).put("probability", probability).put("snippet", snippet);
    json.put("offset", offset).put("offsetInSnippet", offsetInSnippet).put("title", story.title());
    json.put("date", Objects.toString(story.date(), null));
    return json.put("time", Objects.toString(time(), null)).put("station", story.station());
  }
}
