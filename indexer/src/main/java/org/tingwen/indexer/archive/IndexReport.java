package org.tingwen.indexer.archive;

import java.util.List;

/**
 * What a run of the indexer did.
 *
 * @param stories the number now in the index
 * @param reused the number of recordings whose transcripts the index had kept, as after a move
 * @param recognized the number of recordings that went through the recognizer
 * @param recognizedSeconds their total length
 */
public record IndexReport(
    int stories,
    int added,
    int updated,
    int removed,
    int reused,
    int recognized,
    double recognizedSeconds,
    List<Failure> failures) {
  public IndexReport {
    failures = List.copyOf(failures);
  }

  /**
   * Something that could not be indexed.
   *
   * @param source a path under the archive, followed by the line if it is just one line
   */
  public record Failure(String source, Exception cause) {}
}
