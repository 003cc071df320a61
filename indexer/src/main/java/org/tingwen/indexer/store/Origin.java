package org.tingwen.indexer.store;

/**
 * Where a story came from.
 *
 * @param source the file, by its path under the archive
 * @param stamp differs whenever something in the archive that the story was made from does
 * @param model the identity of the model that recognized the text, or {@link #SUPPLIED}
 * @param checksum the recording's; empty without one, and in the formats before the third
 * @param corrections the {@linkplain CorrectionStore.Edits#stamp stamp} of those that the story
 *     reflects
 * @param line of its file, from 1; 0 for a story with audio
 */
public record Origin(
    String source, long stamp, String model, String checksum, long corrections, int line) {
  /** In place of a model, for text that the archive supplied. */
  public static final String SUPPLIED = "";

  /** In place of a model, in an index of the first format, which recorded none. */
  static final String UNRECORDED = "?";

  /** Of a story without audio. */
  public Origin(String source, long stamp, int line) {
    this(source, stamp, SUPPLIED, "", 0, line);
  }

  public Origin withCorrections(long stamp) {
    return new Origin(source, this.stamp, model, checksum, stamp, line);
  }
}
