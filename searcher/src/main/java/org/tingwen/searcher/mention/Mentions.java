package org.tingwen.searcher.mention;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One page of the mentions of a name, with the counts of all of them.
 *
 * @param exact how many of the total are exact
 * @param stories how many stories they are in
 * @param byDay how many have each date; those without one are only in the total
 * @param offset the number of mentions before this page
 */
public record Mentions(
    String query,
    int total,
    int exact,
    int stories,
    SortedMap<LocalDate, Integer> byDay,
    int offset,
    List<Mention> mentions) {
  public Mentions {
    byDay = Collections.unmodifiableSortedMap(new TreeMap<>(byDay));
    mentions = List.copyOf(mentions);
  }

  /** The JSON that the command and the HTTP API both answer with. What is unknown is null. */
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("query", query).put("total", total).put("exact", exact).put("stories", stories);
    ObjectNode days = json.put("offset", offset).putObject("days");
    byDay.forEach((day, count) -> days.put(day.toString(), count));
    ArrayNode array = json.putArray("mentions");
    mentions.forEach(mention -> array.add(mention.toJson()));
    return json;
  }
}
