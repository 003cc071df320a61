package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tingwen.indexer.correction.Amendment;
import org.tingwen.indexer.digest.Prose;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.readable.ReadableText;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;
import org.tingwen.searcher.search.Passage.Highlight;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.media.BrowserTypes;

/** A story as clients see it, which is without the place of the archive. */
final class StoryResponse {
  private static final int OPENING_CHARACTERS = 80;

  private StoryResponse() {}

  /** Enough to list the story. */
  static ObjectNode brief(Story story, Searcher searcher) throws IOException {
    String text = Prose.opening(story, 2 * OPENING_CHARACTERS).readable().text();
    boolean whole = text.codePointCount(0, text.length()) <= OPENING_CHARACTERS;
    String opening =
        whole ? text : text.substring(0, text.offsetByCodePoints(0, OPENING_CHARACTERS)) + "…";
    return heading(story, searcher).put("snippet", opening);
  }

  static ObjectNode of(
      Story story, Searcher searcher, ReadableText readable, List<Highlight> highlights)
      throws IOException {
    ObjectNode json = heading(story, searcher).put("renamed", story.replacedTitle() != null);
    json.put("text", story.text()).put("readable", readable.text());
    ArrayNode words = json.putArray("words");
    for (PlacedWord placed : story.words()) {
      Word word = placed.word();
      String shown = readable.words().get(words.size());
      words
          .addObject()
          .put("text", word.text())
          .put("readable", shown)
          .put("offset", placed.start())
          .put("start", word.start())
          .put("end", word.end())
          .put("confidence", word.confidence());
    }
    ArrayNode turns = json.putArray("turns");
    for (Turn turn : story.turns()) {
      turns
          .addObject()
          .put("start", turn.start())
          .put("end", turn.end())
          .put("speaker", turn.speaker())
          .put("band", turn.band().name().toLowerCase(Locale.ROOT))
          .put("otherLanguage", turn.otherLanguage());
    }
    ArrayNode marks = json.putArray("highlights");
    highlights.forEach(highlight -> marks.add(highlight.toJson()));
    return json;
  }

  /** Says where a story is heard, and when in its day. */
  static ObjectNode addSource(ObjectNode json, Story story, Searcher searcher) throws IOException {
    json.put(
        "time",
        story.time() == null ? null : story.time().format(DateTimeFormatter.ISO_LOCAL_TIME));
    return addRecording(json, story, searcher);
  }

  static ObjectNode addRecording(ObjectNode json, Story story, Searcher searcher)
      throws IOException {
    Clip clip = story.clip();
    json.put("recording", searcher.broadcasts().recordingOf(story).orElse(null));
    return json.put("video", clip != null && BrowserTypes.mayHaveVideo(clip.recording()));
  }

  static void addCorrections(ObjectNode json, List<Amendment> amendments) {
    ArrayNode array = json.putArray("corrections");
    for (Amendment amendment : amendments) {
      Correction correction = amendment.correction();
      array
          .addObject()
          .put("key", correction.key())
          .put("from", amendment.from())
          .put("to", amendment.to())
          .put("was", correction.replaced())
          .put("text", correction.text())
          .put("made", correction.made());
    }
  }

  private static ObjectNode heading(Story story, Searcher searcher) throws IOException {
    Clip clip = story.clip();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", story.id()).put("title", story.title());
    json.put("date", Objects.toString(story.date(), null)).put("station", story.station());
    addSource(searcher.headline(story).addTo(json), story, searcher);
    return clip == null
        ? json.putNull("start").putNull("end")
        : json.put("start", clip.start()).put("end", clip.end());
  }
}
