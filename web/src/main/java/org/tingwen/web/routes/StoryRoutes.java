package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tingwen.indexer.correction.Amendment;
import org.tingwen.indexer.digest.Prose;
import org.tingwen.indexer.store.CorrectionStore.Edits;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.readable.ReadableText;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptFormat;
import org.tingwen.searcher.browse.Programme;
import org.tingwen.searcher.search.Passage.Highlight;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Downloads;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.WorkQueue;
import org.tingwen.web.media.BrowserTypes;
import org.tingwen.web.media.RecordingVersion;
import org.tingwen.web.media.Studio;

/** The routes that give one story, or one recording's. */
public final class StoryRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(StoryRoutes.class);
  private static final int OPENING_CHARACTERS = 20;

  private final Searcher searcher;
  private final Lookups lookups;
  private final Studio studio;
  private final WorkQueue queue;
  private final boolean editable;

  public StoryRoutes(
      Searcher searcher, Lookups lookups, Studio studio, WorkQueue queue, boolean editable) {
    this.searcher = searcher;
    this.lookups = lookups;
    this.studio = studio;
    this.queue = queue;
    this.editable = editable;
  }

  public void story(Context context) throws IOException {
    JsonResponse.send(context, queue.run(() -> describe(context)));
  }

  /** Answers an edit that was made, which must not look refused because the queue is full. */
  void editedStory(Context context) throws IOException {
    JsonResponse.send(context, queue.withTurn(() -> describe(context)));
  }

  /** An outline without the words, so that it is quick however long the recording is. */
  public void programme(Context context) throws IOException {
    ScriptChoice script = ScriptChoice.of(context);
    JsonResponse.send(context, queue.run(() -> outline(lookups.programme(context), script)));
  }

  public void transcript(Context context) throws IOException {
    String name = new Parameters(context).required("format");
    TranscriptFormat format =
        switch (name) {
          case "srt" -> TranscriptFormat.SRT;
          case "vtt" -> TranscriptFormat.VTT;
          case "text" -> TranscriptFormat.TEXT;
          default -> throw Parameters.malformed("format", "srt, vtt or text", name);
        };
    Story story = Lookups.story(searcher, context);
    ReadableText readable = ScriptChoice.of(context).apply(Prose.of(story).readable());
    boolean asStored = !new Parameters(context).flag("readable");
    String text = (asStored ? story.text() : readable.text()) + "\n";
    if (story.clip() != null || format != TranscriptFormat.TEXT) {
      Transcript stored = Lookups.clipOf(story).transcript();
      text = format.write(story.id(), asStored ? stored : readable.applyTo(stored));
    }
    String mediaType = format == TranscriptFormat.VTT ? "text/vtt" : "text/plain";
    Downloads.send(context, story.id() + "." + format.extension(), mediaType, text);
  }

  /** The names of a recording's speakers, by their labels. */
  ObjectNode speakersOf(Programme programme) throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    searcher
        .broadcasts()
        .speakers(programme.recording(), editsOf(programme.firstClip()))
        .forEach(json::put);
    return json;
  }

  private ObjectNode describe(Context context) throws IOException {
    ScriptChoice script = ScriptChoice.of(context);
    Story story = Lookups.story(searcher, context);
    String query = context.queryParam("q");
    List<Highlight> marks =
        query == null ? List.of() : searcher.highlights(SearchParameters.typed(query), story);
    ObjectNode json =
        StoryResponse.of(story, searcher, script.apply(Prose.of(story).readable()), marks);
    Clip clip = story.clip();
    StoryResponse.addCorrections(
        json, clip == null ? List.of() : Amendment.in(story, editsOf(clip).corrections()));
    return script.applyToHeading(json).put("editable", editable && clip != null);
  }

  private ObjectNode outline(Programme programme, ScriptChoice script) throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("recording", programme.recording()).put("title", programme.title());
    json.put("seconds", programme.end()).put("video", false).putNull("videoType");
    Clip first = programme.firstClip();
    try {
      RecordingVersion recording = RecordingVersion.of(first.recording(), first.playback());
      MediaInfo info = studio.infoOf(recording);
      json.put("seconds", lookups.secondsOf(recording, programme.end()));
      json.put("video", info.picture() != null).put("videoType", BrowserTypes.of(recording, info));
    } catch (FileSystemException | AudioException e) {
      // Its words can still be read, and the routes for sound tell why it does not play.
      LOG.debug("{} cannot be opened", programme.recording(), e);
    }
    json.set("speakers", speakersOf(programme));
    ArrayNode stories = json.putArray("stories");
    for (Story story : programme.stories()) {
      Clip clip = Lookups.clipOf(story);
      String text = story.text();
      int characters = text.codePointCount(0, text.length());
      String opening =
          text.substring(0, text.offsetByCodePoints(0, Math.min(characters, OPENING_CHARACTERS)));
      stories
          .addObject()
          .put("id", story.id())
          .put("title", story.title())
          .put("start", clip.start())
          .put("end", clip.end())
          .put("characters", characters)
          .put("opening", script.apply(opening));
    }
    return json;
  }

  /** A damaged file of corrections keeps nobody from reading. Indexing and editing report it. */
  private Edits editsOf(Clip clip) {
    try {
      return searcher.broadcasts().edits(clip);
    } catch (IOException e) {
      LOG.warn("corrections are not marked: {}", e.getMessage());
      return Edits.NONE;
    }
  }
}
