package org.tingwen.indexer.archive;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.MediaTags;
import org.tingwen.recognizer.engine.Recognizer;

/**
 * A recording that is to be indexed, after a look at its header.
 *
 * @param unreadable why the header could not be read, if it could not
 */
record Job(Recording recording, MediaTags tags, @Nullable IOException unreadable) {
  /** Decoding, which is all that a timed transcript needs, against recognition. */
  private static final double DECODING_SHARE = 0.05;

  /** A file that is not audio is refused at once if it has more bytes than this to be summed. */
  private static final long MAX_UNREADABLE_BYTES = 1L << 30;

  static Job of(Recording recording) {
    try {
      return new Job(recording, MediaTags.read(recording.file().path()), null);
    } catch (IOException e) {
      return new Job(recording, new MediaTags("", "", "", 0), e);
    }
  }

  /** How long it is likely to take, as the seconds of audio that take as long to recognize. */
  double effort() {
    boolean timed = recording.transcripts().stream().anyMatch(t -> !t.extension().equals("txt"));
    return 1 + Math.min(tags.seconds(), Recognizer.MAX_SECONDS) * (timed ? DECODING_SHARE : 1);
  }

  /** Refuses a file that would take hours to read, only to be refused then. */
  void requireWorthReading() throws IOException {
    // The length may be a poor guess; the decoder holds the rest to the limit itself.
    if (tags.seconds() > 2 * Recognizer.MAX_SECONDS) {
      throw AudioException.longerThan(Recognizer.MAX_SECONDS);
    }
    if (unreadable != null && recording.file().size() > MAX_UNREADABLE_BYTES) {
      throw unreadable;
    }
  }
}
