package org.tingwen.spark.job;

import java.io.PrintWriter;
import java.util.Locale;
import org.tingwen.indexer.scan.Problems;
import org.tingwen.indexer.store.IoFailures;

/** Tells of a run as it goes, and counts what became of its recordings. */
final class Report implements Problems {
  private final PrintWriter out;
  private final PrintWriter err;
  private int expected;
  private int recognized;
  private double seconds;
  private int reused;
  private int supplied;
  private int failed;

  Report(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  void examining(int unread, int all) {
    out.println("Examining " + unread + " of " + all + " recordings");
  }

  void recognizing(int count, String model) {
    expected = count;
    out.println("Recognizing " + count + " with the model " + model);
  }

  void recognized(String name, double length) {
    recognized++;
    seconds += length;
    out.println("[" + recognized + "/" + expected + "] " + name);
  }

  /** These have a transcript that was stored earlier, or for a copy of theirs. */
  void reused(int count) {
    reused += count;
  }

  /** These have timed transcripts beside them. */
  void supplied(int count) {
    supplied += count;
  }

  @Override
  public void warn(String message) {
    err.println("tingwen: warning: " + message);
  }

  @Override
  public void fail(String source, Exception cause) {
    fail(source, IoFailures.describe(cause));
  }

  void fail(String source, String cause) {
    failed++;
    err.println("tingwen: " + source + ": " + cause);
  }

  boolean hasFailures() {
    return failed > 0;
  }

  void summarize() {
    out.printf(
        Locale.ROOT,
        "%d recognized (%.1f hours of audio), %d reused, %d with their own subtitles, %d failed%n",
        recognized,
        seconds / 3600,
        reused,
        supplied,
        failed);
  }
}
