package org.tingwen.indexer.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The warnings and failures of one run. */
final class Problems {
  private final IndexListener listener;
  private final List<IndexReport.Failure> failures = new ArrayList<>();
  private final Set<String> failedSources = new HashSet<>();

  Problems(IndexListener listener) {
    this.listener = listener;
  }

  void warn(String where, String message) {
    listener.warning(where + ": " + message);
  }

  /** Reports a whole file or folder. */
  void fail(String source, Exception cause) {
    fail(source, source, cause);
  }

  /** Reports a place in a file. */
  void fail(String source, String where, Exception cause) {
    IndexReport.Failure failure = new IndexReport.Failure(where, cause);
    failures.add(failure);
    failedSources.add(source);
    listener.failure(failure);
  }

  /** Whether this file, or a folder that it is in, could not be read in full. */
  boolean affects(String source) {
    for (int end = source.length(); end > 0; end = source.lastIndexOf('/', end - 1)) {
      if (failedSources.contains(source.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  List<IndexReport.Failure> failures() {
    return failures;
  }
}
