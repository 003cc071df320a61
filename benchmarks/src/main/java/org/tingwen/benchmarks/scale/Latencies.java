package org.tingwen.benchmarks.scale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tingwen.benchmarks.experiment.Timing;

/** Times, in milliseconds. Threads may add to them at once. */
final class Latencies {
  private final List<Double> millis = Collections.synchronizedList(new ArrayList<>());

  void time(Timing.Work work) throws Exception {
    millis.add(1000 * Timing.elapsed(work));
  }

  int count() {
    return millis.size();
  }

  double percentile(int percent) {
    List<Double> sorted = millis.stream().sorted().toList();
    return sorted.get(Math.min(sorted.size() * percent / 100, sorted.size() - 1));
  }
}
