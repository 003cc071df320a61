package org.tingwen.indexer.store;

/**
 * Where a story came from.
 *
 * @param source the file, by its path under the archive
 * @param stamp differs whenever something in the archive that the story was made from does
 * @param model the identity of the model that recognized the text, or {@link #SUPPLIED}
 */
public record Origin(String source, long stamp, String model) {
  /** In place of a model, for text that the archive supplied. */
  public static final String SUPPLIED = "";

  /** In place of a model, in an index of the first format, which recorded none. */
  static final String UNRECORDED = "?";
}
