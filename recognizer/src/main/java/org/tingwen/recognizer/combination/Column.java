package org.tingwen.recognizer.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What two recognizers heard at one place. One of them may have heard nothing. */
record Column(@Nullable Slot first, @Nullable Slot second) {
  /** Recognizers' times for one character differ by less than this, in seconds. */
  private static final double REACH = 0.3;

  /** Beside this, a pair gains up to 1 for being at the same time. */
  private static final double AGREEMENT_GAIN = 3;

  /** The last pair of a sequence of pairs, with the gain of them all. */
  private record Pairs(double gain, int first, int second, @Nullable Pairs earlier) {
    static final Pairs NONE = new Pairs(0, -1, -1, null);

    Pairs orBetter(Pairs other) {
      return other.gain > gain ? other : this;
    }
  }

  /** Every slot of the two networks once, in order. */
  static List<Column> align(List<Slot> first, List<Slot> second) {
    List<Column> columns = new ArrayList<>();
    int i = first.size() - 1;
    int j = second.size() - 1;
    for (Pairs pair = bestPairs(first, second); pair != null; pair = pair.earlier) {
      while (i > pair.first || j > pair.second) {
        boolean firstIsLater =
            j == pair.second
                || (i > pair.first && first.get(i).seconds() > second.get(j).seconds());
        columns.add(
            firstIsLater ? new Column(first.get(i--), null) : new Column(null, second.get(j--)));
      }
      if (pair.earlier != null) {
        columns.add(new Column(first.get(i--), second.get(j--)));
      }
    }
    Collections.reverse(columns);
    return columns;
  }

  /** Dynamic programming within a band of time, so that the work is linear. */
  private static Pairs bestPairs(List<Slot> first, List<Slot> second) {
    // By the number of the second's slots that are used; filled in as far as the band has come.
    Pairs[] best = new Pairs[second.size() + 1];
    Arrays.fill(best, Pairs.NONE);
    int from = 0;
    int to = 0;
    for (int i = 0; i < first.size(); i++) {
      Slot slot = first.get(i);
      for (; to < second.size() && second.get(to).seconds() < slot.seconds() + REACH; to++) {
        best[to + 1] = best[to];
      }
      while (from < to && second.get(from).seconds() < slot.seconds() - REACH) {
        from++;
      }
      Pairs diagonal = best[from];
      for (int j = from; j < to; j++) {
        double nearness = 1 - Math.abs(slot.seconds() - second.get(j).seconds()) / REACH;
        double gain = nearness + AGREEMENT_GAIN * slot.agreement(second.get(j));
        var paired = new Pairs(diagonal.gain + gain, i, j, diagonal);
        diagonal = best[j + 1];
        best[j + 1] = diagonal.orBetter(best[j]).orBetter(paired);
      }
    }
    return best[to];
  }
}
