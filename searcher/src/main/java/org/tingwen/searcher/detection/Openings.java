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

  /** For each of the units, the least that each syllable may cost in its place. */
  private final float[][] bounds = new float[UNITS][SyllableCodes.LIMIT];

  private final int size;
  private final float limit;
  private final float gap;

  Openings(SoundPattern pattern, float limit) {
    this.size = Math.min(UNITS, pattern.size());
    this.limit = Math.min(MOST_COST, limit);
    Confusions confusions = Confusions.builtIn();
    gap = Math.min(confusions.deletion(), confusions.insertion());
    for (int unit = 0; unit < size; unit++) {
      for (int heard = 0; heard < SyllableCodes.LIMIT; heard++) {
        bounds[unit][heard] = pattern.substitution(unit, heard);
      }
      bounds[unit][pattern.syllable(unit)] = 0;
      for (int homograph : pattern.unit(unit).homographs()) {
        bounds[unit][homograph] = 0;
      }
    }
  }

  /** The nodes. */
  BitSet in(SoundLattice lattice) {
    float[] first = costsAtNodes(0, lattice);
    float[] second = costsAtNodes(1, lattice);
    float[] third = costsAtNodes(2, lattice);
    BitSet openings = new BitSet();
    for (int node = 0, length = lattice.length(); node < length; node++) {
      float one = first[node];
      float two = second[node + 1];
      float three = third[node + 2];
      if (one + two + three <= limit
          || (gap <= limit
              && (one + two <= limit - gap
                  || one + third[node + 1] <= limit - gap
                  || second[node] + third[node + 1] <= limit - gap
                  || one + second[node + 2] + third[node + 3] <= limit - gap))) {
        openings.set(node);
      }
    }
    return openings;
  }

  /** Whether the first two units fit two arcs of a branch, which may be longer than its nodes. */
  boolean fits(SoundLattice lattice, int arc, int next) {
    return bounds[0][lattice.syllable(arc)] + bounds[1][lattice.syllable(next)]
        <= SoundPattern.NEAR;
  }

  private float[] costsAtNodes(int unit, SoundLattice lattice) {
    int length = lattice.length();
    float[] costs = new float[length + UNITS];
    if (unit >= size) {
      return costs;
    }
    float[] bound = bounds[unit];
    for (int node = 0; node < length; node++) {
      costs[node] = bound[lattice.syllable(node)];
    }
    Arrays.fill(costs, length, costs.length, Float.POSITIVE_INFINITY);
    for (int branch = 0; branch < lattice.branchCount(); branch++) {
      float least = Float.POSITIVE_INFINITY;
      for (int arc = lattice.firstArc(branch); arc < lattice.endArc(branch); arc++) {
        least = Math.min(least, bound[lattice.syllable(arc)]);
      }
      for (int node = lattice.firstNode(branch); node < lattice.lastNode(branch); node++) {
        costs[node] = Math.min(costs[node], least);
      }
    }
    return costs;
  }
}
