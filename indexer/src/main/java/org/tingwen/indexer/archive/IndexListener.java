package org.tingwen.indexer.archive;

/** Hears how indexing goes, one call at a time. */
public interface IndexListener {
  /** So many of the recordings that are new or changed are done. */
  default void progress(int done, int total) {}

  /** Something was indexed, but perhaps not as meant. The message names the file. */
  default void warning(String message) {}

  /** A file, or a line of one, was left out. */
  default void failure(IndexReport.Failure failure) {}
}
