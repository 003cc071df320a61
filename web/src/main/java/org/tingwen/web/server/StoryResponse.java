package org.tingwen.web.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Word;

/** A story as clients see it: with its timed words, and without the path of its recording. */
final class StoryResponse {
  private StoryResponse() {}

  static ObjectNode of(Story story) {
    Clip clip = story.clip();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", story.id()).put("title", story.title());
    json.put("date", Objects.toString(story.date(), null)).put("station", story.station());
    if (clip == null) {
      json.putNull("start").putNull("end");
    } else {
      json.put("start", clip.start()).put("end", clip.end());
    }
    ArrayNode words = json.put("text", story.text()).putArray("words");
    for (PlacedWord placed : story.words()) {
      Word word = placed.word();
      words
          .addObject()
          .put("text", word.text())
          .put("offset", placed.start())
          .put("start", word.start())
          .put("end", word.end())
          .put("confidence", word.confidence());
    }
    return json;
  }
}
