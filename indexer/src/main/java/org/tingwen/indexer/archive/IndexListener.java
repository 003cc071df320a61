package org.tingwen.indexer.archive;

import java.time.Duration;
import java.util.List;
import org.tingwen.recognizer.transcript.Transcript;

/** Hears how indexing goes, one call at a time. */
public interface IndexListener {
  /** So many of the recordings that are new or changed are done. */
  default void progress(int done, int total) {}

  /** How much of their audio is done, from 0 to 1. It moves within a long recording too. */
  default void shareDone(double share) {}

  /** How long the other recordings should take. Told about once a second, once some is done. */
  default void timeLeft(Duration left) {}

  /**
   * The recordings that are being read now, by their paths under the archive. Told about once a
   * second.
   */
  default void underWay(List<String> recordings) {}

  /** A watched archive had changed, and the index has caught up. */
  default void updated(IndexReport report) {}

  /** A recording was recognized just now. Not told of a transcript that was reused or supplied. */
  default void recognized(Transcript transcript) {}

  /** Something was indexed, but perhaps not as meant. The message names the file. */
  default void warning(String message) {}

  /** A file, or a line of one, was left out. */
  default void failure(IndexReport.Failure failure) {}
}
