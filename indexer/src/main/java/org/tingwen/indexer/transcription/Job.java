package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.catalog.Labels;
import org.tingwen.indexer.catalog.Listing;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.MediaTags;
import org.tingwen.recognizer.engine.Recognizer;

/**
 * A recording that is to be indexed, after a look at its header.
 *
 * @param tagged what the file's tags and name say of it
 * @param unreadable why the header could not be read, if it could not
 */
public record Job(
    Recording recording, MediaTags tags, Labels tagged, @Nullable IOException unreadable) {
  /** Keeps the recordings of a day together, so that a model for that day is made once. */
  public static final Comparator<Job> BY_DATE =
      Comparator.comparing(Job::date, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(job -> job.recording.file().name());

  /** Decoding, which is all that a timed transcript needs, against recognition. */
  private static final double DECODING_SHARE = 0.05;

  /** A file that is not audio is refused at once if it has more bytes than this to be summed. */
  private static final long MAX_UNREADABLE_BYTES = 1L << 30;

  public static Job of(Recording recording) {
    String name = recording.file().name();
    try {
      MediaTags tags = MediaTags.read(recording.file().path());
      return new Job(recording, tags, Labels.of(name, tags), null);
    } catch (IOException e) {
      return new Job(recording, MediaTags.NONE, Labels.of(name, MediaTags.NONE), e);
    }
  }

  /** The day of the broadcast: the recording's in the catalog, its first story's, or the file's. */
  @Nullable LocalDate date() {
    Labels known = recording.listing().whole();
    for (Listing.Cut cut : recording.listing().cuts()) {
      known = known.or(cut.labels());
    }
    return known.or(tagged).date();
  }

  /** How long it is likely to take, as the seconds of audio that take as long to recognize. */
  public double effort() {
    boolean timed = recording.transcripts().stream().anyMatch(t -> !t.extension().equals("txt"));
    return 1 + Math.min(tags.seconds(), Recognizer.MAX_SECONDS) * (timed ? DECODING_SHARE : 1);
  }

  void requireReadable() throws IOException {
    if (unreadable != null) {
      throw unreadable;
    }
  }

  /** Refuses a file that would take hours to read, only to be refused then. */
  void requireWorthReading() throws IOException {
    // The decoder holds the rest to the limit itself.
    if (tags.seconds() > 2 * Recognizer.MAX_SECONDS) {
      throw AudioException.longerThan(Recognizer.MAX_SECONDS);
    }
    if (unreadable != null && recording.file().size() > MAX_UNREADABLE_BYTES) {
      throw unreadable;
    }
  }
}
