package org.tingwen.trainer.mpe;

import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.search.Lattice;
import org.tingwen.recognizer.search.LogMath;

/** The accuracy of a lattice's paths on average, each by its posterior, and its derivatives. */
final class ExpectedAccuracy {
  /** By node: the log score of all paths to it from one end, and their mean accuracy. */
  private static final class Sweep {
    final double[] scores;
    final double[] accuracies;

    Sweep(int nodes, int origin) {
      scores = new double[nodes];
      accuracies = new double[nodes];
      Arrays.fill(scores, Double.NEGATIVE_INFINITY);
      scores[origin] = 0;
    }

    void step(int from, int to, double score, double accuracy) {
      double arriving = scores[from] + score;
      if (arriving > Double.NEGATIVE_INFINITY) {
        scores[to] = LogMath.add(scores[to], arriving);
        accuracies[to] +=
            Math.exp(arriving - scores[to]) * (accuracies[from] + accuracy - accuracies[to]);
      }
    }
  }

  private final List<Lattice.Arc> arcs;
  private final double[] scores;
  private final double[] accuracies;
  private final Sweep forward;
  private final Sweep backward;

  /** Takes the log score and the accuracy of each arc. */
  ExpectedAccuracy(Lattice lattice, double[] scores, double[] accuracies) {
    this.arcs = lattice.arcs();
    this.scores = scores;
    this.accuracies = accuracies;
    forward = new Sweep(lattice.nodeCount(), 0);
    backward = new Sweep(lattice.nodeCount(), lattice.nodeCount() - 1);
    for (int i = 0, j = arcs.size() - 1; j >= 0; i++, j--) {
      forward.step(arcs.get(i).source(), arcs.get(i).target(), scores[i], accuracies[i]);
      backward.step(arcs.get(j).target(), arcs.get(j).source(), scores[j], accuracies[j]);
    }
  }

  double value() {
    return backward.accuracies[0];
  }

  /** By an arc's score: its posterior, times how much better than average its paths are. */
  double derivative(int arc) {
    int source = arcs.get(arc).source();
    int target = arcs.get(arc).target();
    double posterior =
        Math.exp(
            forward.scores[source] + scores[arc] + backward.scores[target] - backward.scores[0]);
    return posterior
        * (forward.accuracies[source] + accuracies[arc] + backward.accuracies[target] - value());
  }
}
