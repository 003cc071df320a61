package org.tingwen.searcher.detection;

import java.util.Arrays;
import java.util.BitSet;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SyllableCodes;

/**
 * Where in a lattice an alignment may start, by a quick bound on the cost of the pattern's first
 * three units. Tones and characters are ignored, and a node has the syllables of every branch over
 * it.
 */
final class Openings {
  private static final int UNITS = 3;

  /** The three units of a longer pattern may have no more than one error of the worst kind. */
  private static final float MOST_COST = 13;

  /** Costs are rounded down to steps of one over this, so that three fit in an int, a byte each. */
  private static final int STEPS = 8;

  private static final int NEVER = 255;

  /** For each syllable, the least that it may cost in place of each unit. */
  private final int[] bounds = new int[SyllableCodes.LIMIT];

  private final int pastTheEnd;
  private final int limit;

  /** What is left of the limit after a lost or added syllable. */
  private final int limitWithGap;

  Openings(SoundPattern pattern, float limit) {
    int size = Math.min(UNITS, pattern.size());
    Confusions confusions = Confusions.builtIn();
    this.limit = (int) (STEPS * Math.min(MOST_COST, limit));
    limitWithGap = this.limit - inSteps(Math.min(confusions.deletion(), confusions.insertion()));
    pastTheEnd = (1 << (Byte.SIZE * size)) - 1;
    for (int unit = 0; unit < size; unit++) {
      int[] costs = new int[SyllableCodes.LIMIT];
      for (int heard = 0; heard < costs.length; heard++) {
        costs[heard] = inSteps(pattern.substitution(unit, heard));
      }
      costs[pattern.syllable(unit)] = 0;
      pattern.unit(unit).homographs().forEach(homograph -> costs[homograph] = 0);
      for (int heard = 0; heard < costs.length; heard++) {
        bounds[heard] |= costs[heard] << (Byte.SIZE * unit);
      }
    }
  }

  private static int inSteps(float cost) {
    return (int) Math.min(NEVER, STEPS * cost);
  }

  private static int cost(int packed, int unit) {
    return (packed >> (Byte.SIZE * unit)) & NEVER;
  }

  /** The nodes. */
  BitSet in(SoundLattice lattice) {
    int[] nodes = boundsAtNodes(lattice);
    BitSet openings = new BitSet();
    for (int node = 0; node < nodes.length - UNITS; node++) {
      int first = cost(nodes[node], 0);
      if (first + cost(nodes[node + 1], 1) + cost(nodes[node + 2], 2) <= limit
          || ((first <= limitWithGap || cost(nodes[node], 1) <= limitWithGap)
              && fitsWithGap(nodes, node))) {
        openings.set(node);
      }
    }
    return openings;
  }

  private boolean fitsWithGap(int[] nodes, int node) {
    int first = cost(nodes[node], 0);
    int thirdNext = cost(nodes[node + 1], 2);
    return first + cost(nodes[node + 1], 1) <= limitWithGap
        || first + thirdNext <= limitWithGap
        || cost(nodes[node], 1) + thirdNext <= limitWithGap
        || first + cost(nodes[node + 2], 1) + cost(nodes[node + 3], 2) <= limitWithGap;
  }

  /** Whether the first two units fit two arcs of a branch, which may be longer than its nodes. */
  boolean fits(SoundLattice lattice, int arc, int next) {
    return cost(bounds[lattice.syllable(arc)], 0) + cost(bounds[lattice.syllable(next)], 1)
        <= STEPS * SoundPattern.NEAR;
  }

  private int[] boundsAtNodes(SoundLattice lattice) {
    int length = lattice.length();
    int[] nodes = new int[length + UNITS];
    for (int node = 0; node < length; node++) {
      nodes[node] = bounds[lattice.syllable(node)];
    }
    Arrays.fill(nodes, length, nodes.length, pastTheEnd);
    for (int branch = 0; branch < lattice.branchCount(); branch++) {
      int least = pastTheEnd;
      for (int arc = lattice.firstArc(branch); arc < lattice.endArc(branch); arc++) {
        least = leastOfEach(least, bounds[lattice.syllable(arc)]);
      }
      for (int node = lattice.firstNode(branch); node < lattice.lastNode(branch); node++) {
        nodes[node] = leastOfEach(nodes[node], least);
      }
    }
    return nodes;
  }

  private static int leastOfEach(int packed, int others) {
    int least = 0;
    for (int unit = 0; unit < UNITS; unit++) {
      least |= Math.min(cost(packed, unit), cost(others, unit)) << (Byte.SIZE * unit);
    }
    return least;
  }
}
