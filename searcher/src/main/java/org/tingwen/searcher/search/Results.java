package org.tingwen.searcher.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.tingwen.indexer.story.Story;

/**
 * One page of hits.
 *
 * @param query the text that was typed or heard; empty if a spoken query held no speech
 * @param weights those by which the fields were fused
 * @param offset the number of hits before this page
 * @param more whether there are hits after it
 */
public record Results(
    String query, Ranker ranker, Weights weights, int offset, boolean more, List<Hit> hits) {
  public Results {
    hits = List.copyOf(hits);
  }

  /** The JSON that the command and the HTTP API both answer with. What is unknown is null. */
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("query", query).put("ranker", ranker.label());
    putFields(json.putObject("weights"), weights.word(), weights.syllable(), weights.pair());
    json.put("offset", offset).put("more", more);
    ArrayNode array = json.putArray("hits");
    hits.forEach(hit -> putHit(array.addObject(), hit));
    return json;
  }

  private static void putHit(ObjectNode json, Hit hit) {
    Story story = hit.story();
    FieldScores scores = hit.scores();
    Passage passage = hit.passage();
    json.put("id", story.id()).put("score", hit.score()).put("match", hit.match().label());
    putFields(json.putObject("scores"), scores.word(), scores.syllable(), scores.pair());
    json.put("start", passage.start()).put("end", passage.end()).put("snippet", passage.text());
    ArrayNode highlights = json.putArray("highlights");
    passage.highlights().forEach(highlight -> highlights.add(highlight.toJson()));
    json.put("summary", hit.summary()).put("title", story.title());
    hit.headline().addTo(json);
    json.put("date", Objects.toString(story.date(), null)).put("station", story.station());
  }

  private static void putFields(ObjectNode json, double word, double syllable, double pair) {
    json.put("word", word).put("syllable", syllable).put("pair", pair);
  }
}
