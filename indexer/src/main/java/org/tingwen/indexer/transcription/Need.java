package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.io.Serializable;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.recognizer.audio.Track;

/**
 * What a {@link Transcriber} will look for in the store. Copies of a recording have equal needs.
 *
 * @param track as {@link Track#parse} reads it
 * @param textStamp of the text to align; 0 for the other kinds
 * @param seconds the length that the recording states; 0 if it states none
 */
public record Need(Kind kind, String checksum, String track, long textStamp, double seconds)
    implements Serializable {
  private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

  /** The work that a recognizer has to do. */
  public enum Kind {
    /** A timed transcript lies beside the recording. */
    NOTHING,
    ALIGNMENT,
    RECOGNITION
  }

  public Need {
    if (!SHA_256.matcher(checksum).matches()) {
      throw new IllegalArgumentException("not a SHA-256: " + checksum);
    }
    track = Track.parse(track).toString();
  }

  /** Reads the recording and the files beside it, with no recognizer. */
  public static Need of(Job job, MandarinAnalyzer analyzer) throws IOException {
    job.requireWorthReading();
    return new DryRun(job).need(analyzer);
  }

  /** The part of a store that has this transcript, if it is there, under its {@link #checksum}. */
  public TranscriptStore placeIn(TranscriptStore store) {
    TranscriptStore ofTrack = store.of(Track.parse(track));
    return kind == Kind.ALIGNMENT ? ofTrack.alignedTo(textStamp) : ofTrack;
  }
}
