package org.tingwen.searcher.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.mandarin.sounds.SyllableParts;

/**
 * The costs of a phonetic edit distance, from counts of what recognizers wrote for what was said. A
 * cost is how much less likely an error is than the right syllable, as a natural logarithm.
 *
 * <p>Few pairs of syllables are ever counted, so the counts are smoothed with a model in which the
 * INITIAL and the FINAL go wrong each by its own table.
 */
final class Confusions {
  /** Stands for no syllable in the counts, where one was lost or added. */
  private static final String NOTHING = "-";

  private static final int TONES = 5;

  /** The smoothing model weighs as much as so many occurrences of a syllable. */
  private static final double PRIOR_OCCURRENCES = 400;

  /** Added to each count of a confusion of parts. */
  private static final double PRIOR_CONFUSIONS = 0.4;

  /** An added syllable is one of about so many, which are weak or short. */
  private static final double ADDED_SYLLABLES = 10;

  /**
   * Where a syllable is lost, one less of the text is accounted for. That one must be there by
   * chance, as one of about so many.
   */
  private static final double COMMON_SYLLABLES = 200;

  /** The most that it costs to merge sounds as an accent does, which few training speakers have. */
  private static final float ACCENT = 2;

  private static final class BuiltIn {
    static final Confusions INSTANCE = new Confusions(Tables.rows("confusions.txt"));
  }

  /** How often each INITIAL, or each FINAL, was taken for another. */
  private static final class PartTable {
    private final int[] partOf = new int[SyllableCodes.LIMIT];
    private final double[][] counts;

    PartTable(Function<SyllableParts, String> part) {
      List<String> parts = new ArrayList<>();
      for (int code = 0; code < partOf.length; code++) {
        String own = SyllableParts.of(SyllableCodes.base(code), 0).map(part).orElse(NOTHING);
        if (!parts.contains(own)) {
          parts.add(own);
        }
        partOf[code] = parts.indexOf(own);
      }
      counts = new double[parts.size()][parts.size()];
    }

    boolean differs(int said, int heard) {
      return partOf[said] != partOf[heard];
    }

    /** Accents and recognizers differ in which way they err, so half counts for the reverse. */
    void add(int said, int heard, double count) {
      if (differs(said, heard)) {
        counts[partOf[said]][partOf[heard]] += count;
        counts[partOf[heard]][partOf[said]] += count / 2;
      }
    }

    /** The probability of the heard part, if the said one goes wrong; 1 if they are the same. */
    double share(int said, int heard) {
      double[] row = counts[partOf[said]];
      return differs(said, heard)
          ? (row[partOf[heard]] + PRIOR_CONFUSIONS) / (sum(row) + PRIOR_CONFUSIONS * row.length)
          : 1;
    }
  }

  private final double[][] counts = new double[SyllableCodes.LIMIT][SyllableCodes.LIMIT];
  private final double[][] tones = new double[TONES + 1][TONES + 1];
  private final PartTable initials = new PartTable(SyllableParts::initial);
  private final PartTable finals = new PartTable(SyllableParts::fin);

  /** The counts of syllables that were right, or wrong in the INITIAL, the FINAL or both. */
  private final double[] outcomes = new double[4];

  private final float[][] toneCosts = new float[TONES + 1][TONES + 1];
  private final Map<Integer, float[]> costs = new ConcurrentHashMap<>();
  private final float deletion;
  private final float insertion;
  private double lost;
  private double added;

  /** A row is a syllable or a tone that was said, then what was heard for it, as zong:20. */
  private Confusions(List<String[]> rows) {
    for (String[] row : rows) {
      for (int i = 1; i < row.length; i++) {
        int colon = row[i].indexOf(':');
        add(row[0], row[i].substring(0, colon), Integer.parseInt(row[i].substring(colon + 1)));
      }
    }
    deletion = (float) Math.log(outcomes[0] / lost * COMMON_SYLLABLES);
    insertion = (float) Math.log(outcomes[0] / added * ADDED_SYLLABLES);
    for (int said = 1; said <= TONES; said++) {
      for (int heard = 1; heard <= TONES; heard++) {
        toneCosts[said][heard] =
            (float) Math.log((tones[said][said] + 1) / (tones[said][heard] + 1));
      }
    }
  }

  static Confusions builtIn() {
    return BuiltIn.INSTANCE;
  }

  private void add(String said, String heard, int count) {
    if (said.equals(NOTHING)) {
      added += count;
    } else if (heard.equals(NOTHING)) {
      lost += count;
    } else if (Character.isDigit(said.charAt(0))) {
      tones[Integer.parseInt(said)][Integer.parseInt(heard)] += count;
    } else {
      int from = SyllableCodes.of(said);
      int to = SyllableCodes.of(heard);
      counts[from][to] += count;
      outcomes[outcome(from, to)] += count;
      initials.add(from, to, count);
      finals.add(from, to, count);
    }
  }

  private int outcome(int said, int heard) {
    return (initials.differs(said, heard) ? 1 : 0) + (finals.differs(said, heard) ? 2 : 0);
  }

  /** The cost of each syllable, by its code, where this one was said. It must not be changed. */
  float[] substitutions(int said) {
    return costs.computeIfAbsent(said, this::estimate);
  }

  private float[] estimate(int said) {
    float[] row = new float[SyllableCodes.LIMIT];
    double right = smoothedCount(said, said);
    for (int heard = 0; heard < row.length; heard++) {
      row[heard] = (float) Math.max(0, Math.log(right / smoothedCount(said, heard)));
    }
    for (String merged : NearSounds.ACCENTS.of(SyllableCodes.base(said))) {
      int heard = SyllableCodes.of(merged);
      row[heard] = Math.min(row[heard], ACCENT);
    }
    return row;
  }

  private double smoothedCount(int said, int heard) {
    double byParts =
        outcomes[outcome(said, heard)]
            / sum(outcomes)
            * initials.share(said, heard)
            * finals.share(said, heard);
    return counts[said][heard] + PRIOR_OCCURRENCES * byParts;
  }

  /** It costs nothing if either tone is 0, for unknown. */
  float tone(int said, int heard) {
    return toneCosts[said][heard];
  }

  float deletion() {
    return deletion;
  }

  float insertion() {
    return insertion;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
