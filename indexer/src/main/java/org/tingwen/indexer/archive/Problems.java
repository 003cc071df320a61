package org.tingwen.indexer.archive;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The warnings and failures of one run. */
final class Problems {
  private final IndexListener listener;
  private final List<IndexReport.Failure> failures = new ArrayList<>();
  private final Set<String> failedSources = new HashSet<>();

  Problems(IndexListener listener) {
    this.listener = listener;
  }

  /** The cause in words. The JDK gives some failures a path for a message, and nothing else. */
  static String describe(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  IndexListener listener() {
    return listener;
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
