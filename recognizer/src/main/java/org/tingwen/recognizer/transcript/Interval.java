package org.tingwen.recognizer.transcript;

/** A stretch of a recording. */
public record Interval(double start, double end) {
  public Interval {
    check(start, end);
  }

  static void check(double start, double end) {
    if (!(start >= 0 && end >= start)) {
      throw new IllegalArgumentException("a stretch cannot run from " + start + " to " + end);
    }
  }
}
