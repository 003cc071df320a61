package org.tingwen.searcher.detection;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.lattice.SoundLattice;

/**
 * Finds a whole pattern, in order, in lattices, by token passing. At each node the cheapest
 * alignment of each beginning of the pattern lives on, until it costs more than the pattern's
 * length allows. Most arcs start none and continue none, and cost a glance.
 */
final class PatternAligner {
  /** Takes an alignment of the whole pattern, which ends at a node. */
  interface Listener {
    void aligned(Edit last, int lastNode);
  }

  /** What an alignment of two units may cost: a near syllable. */
  private static final float LIMIT_OF_A_PAIR = 5.5f;

  /** What one of three may cost: about one syllable that is quite wrong, or lost. */
  private static final float LIMIT_OF_THREE = 10.5f;

  private static final float FOR_EACH_FURTHER_UNIT = 2.5f;

  /**
   * The share of an alternative's negative log odds that an alignment pays for each of its arcs.
   */
  private static final float ALTERNATIVE_SHARE = 0.25f;

  /** However long a pattern is, no more than this may go wrong. */
  private static final float BEAM = 26;

  private final SoundPattern pattern;
  private final float limit;
  private final Openings openings;

  PatternAligner(SoundPattern pattern) {
    this.pattern = pattern;
    this.limit = pattern.isVerbatim() ? 0 : limitOf(pattern.size());
    this.openings = new Openings(pattern, limit);
  }

  private static float limitOf(int units) {
    return units < 3
        ? LIMIT_OF_A_PAIR * (units - 1)
        : Math.min(BEAM, LIMIT_OF_THREE + FOR_EACH_FURTHER_UNIT * (units - 3));
  }

  void align(SoundLattice lattice, Listener listener) {
    new Pass(lattice, listener).run();
  }

  /** A row holds, for each number of units, the cheapest alignment of so many. */
  private final class Pass {
    private final SoundLattice lattice;
    private final Listener listener;
    private final BitSet opens;

    /** The rows that branches bring to nodes ahead. */
    private final Map<Integer, @Nullable Edit[]> arriving = new HashMap<>();

    Pass(SoundLattice lattice, Listener listener) {
      this.lattice = lattice;
      this.listener = listener;
      this.opens = openings.in(lattice);
    }

    void run() {
      @Nullable Edit @Nullable [] row = null;
      int branch = 0;
      int node = nextStart(0, branch);
      while (node < lattice.length()) {
        if (!arriving.isEmpty()) {
          row = cheapest(row, arriving.remove(node));
        }
        for (; branch < lattice.branchCount() && lattice.firstNode(branch) == node; branch++) {
          follow(branch, row);
        }
        if (row != null || opens.get(node)) {
          row = advance(row, opens.get(node), node, node, node + 1);
        }
        node = row == null && arriving.isEmpty() ? nextStart(node + 1, branch) : node + 1;
      }
    }

    /** The first opening or branch from a node on. */
    private int nextStart(int node, int branch) {
      int opening = opens.nextSetBit(node);
      return Math.min(
          opening < 0 ? lattice.length() : opening,
          branch < lattice.branchCount() ? lattice.firstNode(branch) : lattice.length());
    }

    private void follow(int branch, @Nullable Edit @Nullable [] entering) {
      @Nullable Edit @Nullable [] row = entering;
      int last = lattice.lastNode(branch);
      int end = lattice.endArc(branch);
      int nextOpening = opens.nextSetBit(lattice.firstNode(branch));
      for (int arc = lattice.firstArc(branch); arc < end; arc++) {
        boolean opening =
            (nextOpening >= 0 && nextOpening < last)
                || (arc + 1 < end && openings.fits(lattice, arc, arc + 1));
        if (row != null || opening) {
          row = advance(row, opening, arc, lattice.firstNode(branch), last);
        }
      }
      if (row != null) {
        arriving.put(last, cheapest(row, arriving.get(last)));
      }
    }

    private @Nullable Edit @Nullable [] advance(
        @Nullable Edit @Nullable [] row, boolean opening, int arc, int firstNode, int lastNode) {
      int size = pattern.size();
      @Nullable Edit[] next = new Edit[size + 1];
      float toll =
          lattice.isAlternative(arc) ? ALTERNATIVE_SHARE * Math.max(1, -lattice.logOdds(arc)) : 0;
      if (opening && (lattice.startsWord(arc) || !pattern.unit(0).fixed())) {
        Edit start = new Edit(null, Edit.NONE, Edit.NONE, 0, firstNode);
        offer(next, 1, start, 0, arc, pattern.substitution(0, lattice, arc) + toll);
        if (size > 2) {
          Edit lost = start.then(0, Edit.NONE, pattern.deletion(0));
          offer(next, 2, lost, 1, arc, pattern.substitution(1, lattice, arc) + toll);
        }
      }
      boolean alive = false;
      for (int unit = 1; unit < size; unit++) {
        Edit before = row == null ? null : row[unit];
        if (before != null) {
          offer(next, unit + 1, before, unit, arc, pattern.substitution(unit, lattice, arc) + toll);
          offer(next, unit, before, Edit.NONE, arc, pattern.insertionBefore(unit) + toll);
        }
        Edit reached = next[unit];
        if (reached != null) {
          offer(
              next,
              unit + 1,
              reached,
              unit,
              Edit.NONE,
              size > 2 ? pattern.deletion(unit) : Float.POSITIVE_INFINITY);
          alive = true;
        }
      }
      Edit whole = next[size];
      if (whole != null && (lattice.endsWord(arc) || !pattern.unit(size - 1).fixed())) {
        listener.aligned(whole, lastNode);
      }
      return alive ? next : null;
    }

    private void offer(
        @Nullable Edit[] row, int units, Edit before, int unit, int arc, float cost) {
      float total = before.cost() + cost;
      Edit rival = row[units];
      if (total <= Math.min(limit, limitOf(units + 2)) && (rival == null || total < rival.cost())) {
        row[units] = before.then(unit, arc, cost);
      }
    }
  }

  /** May change and return the first. */
  private static @Nullable Edit @Nullable [] cheapest(
      @Nullable Edit @Nullable [] first, @Nullable Edit @Nullable [] second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    for (int units = 0; units < first.length; units++) {
      Edit own = first[units];
      Edit other = second[units];
      if (other != null && (own == null || other.cost() < own.cost())) {
        first[units] = other;
      }
    }
    return first;
  }
}
