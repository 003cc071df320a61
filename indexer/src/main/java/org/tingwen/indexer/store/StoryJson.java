package org.tingwen.indexer.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.encoding.FileNames;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.Playback.Timing;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;

/** A story as it is stored in its Lucene document. Recordings are named relative to the archive. */
final class StoryJson {
  private static final ObjectMapper JSON = new ObjectMapper();

  private StoryJson() {}

  static byte[] write(Story story, Path archive) throws IOException {
    ObjectNode json = JSON.createObjectNode();
    json.put("id", story.id()).put("text", story.text());
    json.put("title", story.title()).put("station", story.station());
    json.put("date", Objects.toString(story.date(), null));
    if (story.time() != null) {
      json.put("time", story.time().toString());
    }
    if (story.programme() != null) {
      json.put("programme", story.programme());
    }
    if (story.replacedTitle() != null) {
      json.put("replacedTitle", story.replacedTitle());
    }
    Clip clip = story.clip();
    if (clip != null) {
      json.put("recording", archive.relativize(clip.recording()).toString());
      if (FileNames.isForeign(clip.recording())) {
        json.put("escaped", FileNames.escapedUnder(archive, clip.recording()));
      }
      json.put("checksum", clip.checksum()).put("start", clip.start());
      json.put("track", clip.playback().track().toString());
      json.put("timing", clip.playback().timing().name());
      json.set("transcript", TranscriptJson.write(clip.transcript()));
    }
    return JSON.writeValueAsBytes(json);
  }

  static Story read(BytesRef stored, Path archive) throws IOException {
    JsonNode json = JSON.readTree(stored.bytes, stored.offset, stored.length);
    return storyOf(
        json, json.has("recording") ? TranscriptJson.read(json.path("transcript")) : null, archive);
  }

  /**
   * Stops before the timed words, which are last and nearly all of it. The clip ends at this
   * second.
   */
  static Story readUntimed(BytesRef stored, double end, Path archive) throws IOException {
    ObjectNode json = JSON.createObjectNode();
    try (JsonParser parser = JSON.createParser(stored.bytes, stored.offset, stored.length)) {
      parser.nextToken();
      for (String key = parser.nextFieldName();
          key != null && !key.equals("transcript");
          key = parser.nextFieldName()) {
        parser.nextToken();
        json.set(key, JSON.readTree(parser));
      }
    }
    return storyOf(json, new Transcript(end, List.of(), List.of()), archive);
  }

  private static Story storyOf(JsonNode json, @Nullable Transcript transcript, Path archive) {
    Clip clip = null;
    if (transcript != null) {
      clip =
          new Clip(
              json.has("escaped")
                  ? FileNames.resolve(archive, json.path("escaped").asText())
                  : archive.resolve(json.path("recording").asText()),
              json.path("checksum").asText(),
              json.path("start").asDouble(),
              transcript.seconds(),
              transcript.segments(),
              transcript.turns(),
              new Playback(
                  Track.parse(json.path("track").asText("auto")),
                  Timing.valueOf(json.path("timing").asText(Timing.COUNTED.name()))));
    }
    String date = json.path("date").textValue();
    String time = json.path("time").textValue();
    return new Story(
        json.path("id").asText(),
        json.path("title").textValue(),
        date == null ? null : LocalDate.parse(date),
        json.path("station").textValue(),
        json.path("text").asText(),
        clip,
        time == null ? null : LocalTime.parse(time),
        json.path("programme").textValue(),
        json.path("replacedTitle").textValue());
  }
}
