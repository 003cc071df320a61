package org.tingwen.indexer.story;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.transcript.Turn;

/**
 * What a search finds.
 *
 * @param time of day at which it went on the air, if that is known
 * @param text what was said or written, in its own script
 * @param clip where it is heard; null for a story that has no audio
 * @param programme the title of the whole recording that it was cut from, if that is known
 * @param replacedTitle null unless someone has renamed the story; then the title that the archive
 *     gives it, or empty if that gives none
 */
public record Story(
    String id,
    @Nullable String title,
    @Nullable LocalDate date,
    @Nullable String station,
    String text,
    @Nullable Clip clip,
    @Nullable LocalTime time,
    @API(status = API.Status.INTERNAL) @Nullable String programme,
    @API(status = API.Status.INTERNAL) @Nullable String replacedTitle) {
  /** The most characters that a story may have. */
  public static final int MAX_CHARACTERS = 1_000_000;

  private static final int MAX_NAME_LENGTH = 4096;

  @API(status = API.Status.INTERNAL)
  public Story {
    if (id.isBlank()) {
      throw new IllegalArgumentException("a story's id is empty");
    }
    requireAtMost("the id", id, MAX_NAME_LENGTH);
    requireAtMost("the title", title, MAX_NAME_LENGTH);
    requireAtMost("the station", station, MAX_NAME_LENGTH);
    requireAtMost("story " + id, text, MAX_CHARACTERS);
  }

  /** A story that stands by itself, under the title that it came with. */
  public Story(
      String id,
      @Nullable String title,
      @Nullable LocalDate date,
      @Nullable String station,
      String text,
      @Nullable Clip clip,
      @Nullable LocalTime time) {
    this(id, title, date, station, text, clip, time, null, null);
  }

  /** A story whose time of day is not known. */
  public Story(
      String id,
      @Nullable String title,
      @Nullable LocalDate date,
      @Nullable String station,
      String text,
      @Nullable Clip clip) {
    this(id, title, date, station, text, clip, null);
  }

  /** A story of text alone. */
  public Story(String id, String text) {
    this(id, null, null, null, text, null);
  }

  /** The timed words, each with its place in {@link #text}; none if there is no audio. */
  public List<PlacedWord> words() {
    return clip == null ? List.of() : PlacedWord.locate(text, clip.segments());
  }

  /** Who speaks when, in seconds of the recording; none if that is not known. */
  public List<Turn> turns() {
    return clip == null ? List.of() : clip.turns();
  }

  @API(status = API.Status.INTERNAL)
  public Story inProgramme(@Nullable String name) {
    return new Story(id, title, date, station, text, clip, time, name, replacedTitle);
  }

  /** With another clip, and so with its text. */
  @API(status = API.Status.INTERNAL)
  public Story withClip(Clip other) {
    return new Story(id, title, date, station, other.text(), other, time, programme, replacedTitle);
  }

  @API(status = API.Status.INTERNAL)
  public Story renamed(String name) {
    String listed = Objects.requireNonNullElse(asListed().title, "");
    return new Story(id, name, date, station, text, clip, time, programme, listed);
  }

  /** Under the title that the archive gives it. */
  @API(status = API.Status.INTERNAL)
  public Story asListed() {
    if (replacedTitle == null) {
      return this;
    }
    String listed = replacedTitle.isEmpty() ? null : replacedTitle;
    return new Story(id, listed, date, station, text, clip, time, programme, null);
  }

  private static void requireAtMost(String what, @Nullable String value, int limit) {
    if (value != null && value.codePointCount(0, value.length()) > limit) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "%s is longer than the limit of %,d characters", what, limit));
    }
  }
}
