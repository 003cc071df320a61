package org.tingwen.indexer.archive;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Dates;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.MediaTags;

/** The title, date and station of a story, so far as they are known. */
record Labels(@Nullable String title, @Nullable LocalDate date, @Nullable String station) {
  static final Labels NONE = new Labels(null, null, null);

  Labels {
    title = title == null || title.isBlank() ? null : title;
    station = station == null || station.isBlank() ? null : station;
  }

  /** From a file's tags. Failing them, the date is from its name or else its folders' names. */
  static Labels of(ArchiveFile file, MediaTags tags) {
    LocalDate date =
        Dates.find(tags.date())
            .or(() -> Dates.find(String.valueOf(file.path().getFileName())))
            .or(() -> Dates.find(file.name()))
            .orElse(null);
    return new Labels(tags.title(), date, tags.station());
  }

  /** Reads a date that may be blank. A bad one is warned of, and counts as unknown. */
  static @Nullable LocalDate dateOf(
      String text, Function<String, LocalDate> parser, String where, Problems problems) {
    try {
      return text.isBlank() ? null : parser.apply(text);
    } catch (IllegalArgumentException e) {
      problems.warn(where, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** These, with what is unknown taken from the others. */
  Labels or(Labels others) {
    return new Labels(
        title == null ? others.title : title,
        date == null ? others.date : date,
        station == null ? others.station : station);
  }

  Story story(String id, String text, @Nullable Clip clip) {
    return new Story(id, title, date, station, text, clip);
  }

  String fingerprint() {
    return title + "\n" + date + "\n" + station;
  }
}
