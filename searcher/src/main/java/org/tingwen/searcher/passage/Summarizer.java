package org.tingwen.searcher.passage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.digest.Prose.Clause;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.passage.Layout.Unit;

/**
 * Chooses, by dynamic programming, the clauses of a story that score the most within a length. A
 * clause scores for the significance of its words and the recognizer's confidence in them. Cutting
 * costs nothing at a full stop and a little at a comma, so the summary comes out as a few pieces.
 */
public final class Summarizer {
  private static final int LENGTH = 60;

  private static final double DOUBT_COST = 0.4;

  /** News says what it is about in its first sentence. */
  private static final double LEAD_FACTOR = 1.3;

  private static final double CLAUSE_CUT_COST = 0.5;
  private static final double PIECE_COST = 0.5;

  private static final Pattern TRAILING_MARKS = Pattern.compile("[，；：,;:…\\s]+$");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final List<Clause> clauses;

  /** What taking each clause earns, and what starting or ending a piece just before it costs. */
  private final double[] gains;

  private final double[] cutCosts;

  private Summarizer(List<Clause> clauses, List<Unit> units, double[] significances) {
    this.clauses = clauses;
    gains = new double[clauses.size()];
    cutCosts = new double[clauses.size() + 1];
    boolean lead = true;
    int next = 0;
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      for (; next < units.size() && units.get(next).word().start() < clause.end(); next++) {
        double confidence = units.get(next).confidence();
        gains[i] +=
            significances[next] * confidence * (lead ? LEAD_FACTOR : 1)
                - DOUBT_COST * (1 - confidence);
      }
      cutCosts[i + 1] = clause.endsSentence() ? 0 : CLAUSE_CUT_COST;
      lead &= !clause.endsSentence();
    }
  }

  /** Leaves out the passage that is shown anyway, unless the story has nothing else. */
  public static String summarize(
      Digest digest, Layout layout, PassageFinder.Extent shown, Lookup lookup) throws IOException {
    List<Clause> clauses = digest.clauses();
    int end = clauses.isEmpty() ? 0 : clauses.get(clauses.size() - 1).end();
    List<Unit> units = layout.units();
    units = units.subList(0, units.isEmpty() || end == 0 ? 0 : layout.unitAt(end - 1) + 1);
    var summarizer =
        new Summarizer(clauses, units, significances(units, digest.analysis(), lookup));
    boolean[] open = new boolean[clauses.size()];
    for (int i = 0; i < open.length; i++) {
      Clause clause = clauses.get(i);
      int overlap = Math.min(clause.end(), shown.end()) - Math.max(clause.start(), shown.start());
      open[i] = 3 * overlap <= clause.end() - clause.start();
    }
    String summary = summarizer.write(summarizer.choose(open));
    if (summary.isEmpty()) {
      Arrays.fill(open, true);
      summary = summarizer.write(summarizer.choose(open));
    }
    return summary;
  }

  private String write(boolean[] taken) {
    StringBuilder summary = new StringBuilder();
    for (int i = 0; i < taken.length; i++) {
      if (taken[i]) {
        Clause clause = clauses.get(i);
        String text = clause.text();
        if (text.codePointCount(0, text.length()) > LENGTH) {
          text = text.substring(0, text.offsetByCodePoints(0, LENGTH)) + "…";
        } else if (!clause.endsSentence() && !taken[i + 1]) {
          text = TRAILING_MARKS.matcher(text).replaceFirst("") + "…";
        }
        summary.append(text);
      }
    }
    return SPACES.matcher(summary).replaceAll(" ").strip();
  }

  /** Each word's tf-idf, the highest being 1. A word that comes again earns half the last time. */
  private static double[] significances(List<Unit> units, Analysis analysis, Lookup lookup)
      throws IOException {
    Map<String, Double> counts = analysis.counts(Field.WORD);
    double stories = lookup.corpus().snapshot().size();
    // The value of each word's next occurrence, and the least that it falls to.
    Map<String, double[]> worths = new HashMap<>(2 * units.size());
    double[] values = new double[units.size()];
    double highest = 0;
    for (int i = 0; i < values.length; i++) {
      String term = units.get(i).word().term();
      double[] worth = worths.get(term);
      if (worth == null) {
        double docFreq = Math.min(Math.max(lookup.estimateDocFreq(Field.WORD, term), 1), stories);
        // Single characters are mostly particles, or the debris of a misheard word.
        double content = term.length() > 1 ? 1 : 0.3;
        double first =
            content
                * Counts.damp(counts.getOrDefault(term, 1.0))
                * Math.log((stories + 1) / docFreq);
        worth = new double[] {first, first / 8};
        worths.put(term, worth);
      }
      values[i] = worth[0];
      worth[0] = Math.max(worth[0] / 2, worth[1]);
      highest = Math.max(highest, values[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= highest;
    }
    return values;
  }

  /**
   * In the tables, {@code [i][n]} is the best score of n characters from the first i clauses, with
   * the last of those taken ({@code inside}) or left ({@code outside}).
   *
   * @param open the clauses that may be taken
   */
  private boolean[] choose(boolean[] open) {
    int count = clauses.size();
    double[][] inside = unreachable(count + 1);
    double[][] outside = unreachable(count + 1);
    outside[0][0] = 0;
    for (int i = 0; i < count; i++) {
      int size = sizeOf(i);
      for (int n = 0; n <= LENGTH; n++) {
        outside[i + 1][n] = Math.max(outside[i][n], inside[i][n] - cutCosts[i]);
        if (open[i] && n + size <= LENGTH) {
          inside[i + 1][n + size] =
              gains[i] + Math.max(inside[i][n], outside[i][n] - cutCosts[i] - PIECE_COST);
        }
      }
    }
    // Even a story that is all in doubt gets a summary, if possible of a third of the length.
    int length = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int n = 1; n <= LENGTH; n++) {
      double score = Math.max(inside[count][n] - cutCosts[count], outside[count][n]);
      if (score > best || (length < LENGTH / 3 && Double.isFinite(score))) {
        best = score;
        length = n;
      }
    }
    boolean[] taken = new boolean[count];
    boolean in = inside[count][length] - cutCosts[count] > outside[count][length];
    for (int i = count - 1; i >= 0; i--) {
      taken[i] = in;
      length -= in ? sizeOf(i) : 0;
      in =
          in
              ? inside[i][length] >= outside[i][length] - cutCosts[i] - PIECE_COST
              : inside[i][length] - cutCosts[i] > outside[i][length];
    }
    return taken;
  }

  /** A clause that is too long for a summary fills one, and is cut short. */
  private int sizeOf(int clause) {
    return Math.min(clauses.get(clause).text().length(), LENGTH);
  }

  private static double[][] unreachable(int rows) {
    double[][] table = new double[rows][LENGTH + 1];
    for (double[] row : table) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
    return table;
  }
}
