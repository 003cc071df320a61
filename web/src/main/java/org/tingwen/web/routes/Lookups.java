package org.tingwen.web.routes;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.searcher.browse.Programme;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Parameters;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.media.RecordingVersion;
import org.tingwen.web.media.Studio;

/**
 * Finds what a request names, as the latest commit has it. A file is reached only through the
 * index, never by a path from the request.
 */
public final class Lookups {
  /**
   * The part of a recording that a request may ask for.
   *
   * @param name of the story or the recording
   */
  record Reel(String name, RecordingVersion recording, Interval span) {}

  private final Searcher searcher;
  private final Studio studio;

  public Lookups(Searcher searcher, Studio studio) {
    this.searcher = searcher;
    this.studio = studio;
  }

  static Story story(Searcher searcher, Context context) throws IOException {
    String id = new Parameters(context).required("id");
    return story(searcher, id);
  }

  static Story story(Searcher searcher, String id) throws IOException {
    return searcher
        .story(id)
        .orElseThrow(
            () -> new Refusal(HttpStatus.NOT_FOUND, "no-story", "there is no story " + id));
  }

  static Clip clipOf(Story story) {
    Clip clip = story.clip();
    if (clip == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "story " + story.id() + " has no recording");
    }
    return clip;
  }

  /** The whole of the {@code recording}, or of the one that holds the story {@code id}. */
  Programme programme(Context context) throws IOException {
    String name = context.queryParam("recording");
    if (name == null) {
      Story story = story(searcher, context);
      name =
          searcher
              .broadcasts()
              .recordingOf(story)
              .orElseThrow(
                  () ->
                      new Refusal(
                          HttpStatus.NOT_FOUND, "story " + story.id() + " has no recording"));
    }
    return found(searcher.broadcasts().programme(name), name);
  }

  /** All of the {@code recording}, or the story {@code id}. */
  Reel reel(Context context) throws IOException {
    String name = context.queryParam("recording");
    if (name == null) {
      Story story = story(searcher, context);
      Clip clip = clipOf(story);
      return new Reel(
          story.id(),
          versionOf(clip, "of story " + story.id()),
          new Interval(clip.start(), clip.end()));
    }
    Clip last = found(searcher.broadcasts().lastClip(name), name);
    RecordingVersion recording = versionOf(last, name);
    return new Reel(
        name.replaceFirst("\\.[^./]*$", ""),
        recording,
        new Interval(0, secondsOf(recording, last.end())));
  }

  /**
   * A recording goes on after its last word. The header of a joined one says nothing of its length.
   */
  double secondsOf(RecordingVersion recording, double lastWord) throws IOException {
    boolean joined = recording.playback().timing() == Playback.Timing.PIECED;
    return Math.max(
        lastWord,
        joined ? 0 : Math.min(Recognizer.MAX_SECONDS, studio.infoOf(recording).seconds()));
  }

  private static RecordingVersion versionOf(Clip clip, String which) throws IOException {
    if (!Files.isRegularFile(clip.recording())) {
      throw new Refusal(
          HttpStatus.NOT_FOUND,
          "recording-gone",
          "the recording " + which + " is no longer in the archive");
    }
    return RecordingVersion.of(clip.recording(), clip.playback());
  }

  private static <T> T found(Optional<T> something, String recording) {
    return something.orElseThrow(
        () ->
            new Refusal(
                HttpStatus.NOT_FOUND, "no-recording", "there is no recording " + recording));
  }
}
