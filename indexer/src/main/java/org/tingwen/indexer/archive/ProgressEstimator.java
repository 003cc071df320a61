package org.tingwen.indexer.archive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.indexer.transcription.Transcriber;

/** Tells the listener how far the jobs have got, and how long the rest will take at this pace. */
final class ProgressEstimator {
  private final IndexListener listener;
  private final int total;
  private final double totalEffort;
  private final long startNanos = System.nanoTime();

  /** The effort so far on each job under way. Only this is shared with the workers. */
  private final Map<Job, Double> underWay = Collections.synchronizedMap(new IdentityHashMap<>());

  private int done;
  private double effortDone;

  /** Of the jobs that failed, which took no time to speak of. */
  private double effortSkipped;

  ProgressEstimator(List<Job> jobs, IndexListener listener) {
    this.listener = listener;
    this.total = jobs.size();
    this.totalEffort = jobs.stream().mapToDouble(Job::effort).sum();
    listener.progress(0, total);
  }

  /** So many seconds of a job's recording are recognized. Any thread may say so. */
  void reach(Job job, double seconds) {
    underWay.put(job, Math.min(seconds, job.effort()));
  }

  void count(Transcriber.Outcome outcome) {
    underWay.remove(outcome.job());
    if (outcome instanceof Transcriber.Transcribed) {
      effortDone += outcome.job().effort();
    } else {
      effortSkipped += outcome.job().effort();
    }
    listener.progress(++done, total);
  }

  int waiting() {
    return total - done;
  }

  void estimate() {
    List<String> names;
    synchronized (underWay) {
      names =
          underWay.keySet().stream().map(job -> job.recording().file().name()).sorted().toList();
    }
    listener.underWay(names);
    double worked =
        effortDone + new ArrayList<>(underWay.values()).stream().mapToDouble(e -> e).sum();
    if (worked > 0 && done < total) {
      double left = Math.max(0, totalEffort - effortSkipped - worked);
      listener.shareDone(1 - left / totalEffort);
      double secondsSoFar = (System.nanoTime() - startNanos) / 1e9;
      listener.timeLeft(Duration.ofSeconds((long) Math.ceil(secondsSoFar * left / worked)));
    }
  }
}
