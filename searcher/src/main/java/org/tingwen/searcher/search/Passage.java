package org.tingwen.searcher.search;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a story that matches a query best.
 *
 * @param text as the story has it, in its own script
 * @param start seconds from the start of the recording; null if the story has no audio
 * @param highlights in order, and not overlapping
 */
public record Passage(
    String text, @Nullable Double start, @Nullable Double end, List<Highlight> highlights) {
  public Passage {
    highlights = List.copyOf(highlights);
  }

  /**
   * A match, by UTF-16 offsets into the passage's text.
   *
   * @param exact whether it is written as in the query, and does not merely sound like it
   */
  public record Highlight(int start, int end, boolean exact) {
    /** The form that the command and the HTTP API answer with. */
    public ObjectNode toJson() {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      return json.put("start", start).put("end", end).put("kind", exact ? "exact" : "sound");
    }
  }
}
