package org.tingwen.searcher.detection;

import org.jspecify.annotations.Nullable;

/**
 * The last step of an alignment of a pattern with a lattice.
 *
 * @param unit the pattern's unit that it takes, or {@link #NONE} for an added arc
 * @param arc the lattice's arc that it takes, or {@link #NONE} for a lost unit
 * @param cost of all the steps so far
 * @param firstNode where in the written text the alignment starts
 */
record Edit(@Nullable Edit previous, int unit, int arc, float cost, int firstNode) {
  static final int NONE = -1;

  Edit then(int nextUnit, int nextArc, float addedCost) {
    return new Edit(this, nextUnit, nextArc, cost + addedCost, firstNode);
  }
}
