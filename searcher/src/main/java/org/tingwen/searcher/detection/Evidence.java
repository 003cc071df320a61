package org.tingwen.searcher.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.search.Explanation;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.recognizer.linear.WeightTable;

/**
 * What an alignment says for and against a mention, as the features of a logistic regression. The
 * name's own characters are weighed apart from all that only sounds like it.
 */
@SuppressWarnings("EnumOrdinal") // weights are stored by name, so the order is free to change
public final class Evidence {
  /** A rarity is a negative log frequency, and a confidence is in log odds. */
  public enum Feature {
    VERBATIM,
    VERBATIM_RECOGNIZED,
    VERBATIM_CONFIDENCE,
    BY_SOUND,
    SUBSTITUTION_COST,
    TONE_COST,
    LOST_SYLLABLES,
    ADDED_SYLLABLES,
    FAR_SYLLABLES_IN_WORDS,
    LONG_HOMOPHONE,
    LENGTH,
    RARITY_OF_THE_TEXT,
    RARITY_OF_THE_NAME,
    WORDS_CUT_INTO,
    PUNCTUATION_WITHIN,
    RECOGNIZED,
    CONFIDENCE,
    ALTERNATIVE,
    ALTERNATIVE_LOG_ODDS,
    VERBATIM_IN_THE_STORY;

    /** As the table of weights has it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Beyond these, more is no surer: two long phrases may differ in just one word. */
  private static final int LONGEST = 5;

  private static final double RAREST = 30;

  /** A substitution that costs more than this is of a syllable with little in common. */
  private static final double FAR = 9;

  /** An alignment that costs less than this differs at most by an accent or in one tone. */
  private static final double HOMOPHONE = 3;

  private static final double[] WEIGHTS = readWeights();

  private final double[] values = new double[WEIGHTS.length];
  private final boolean sameCharacters;

  Evidence(SoundPattern pattern, SoundLattice lattice, Edit last) {
    int firstArc = Edit.NONE;
    int lastArc = Edit.NONE;
    int arcs = 0;
    for (Edit edit = last; edit != null; edit = edit.previous()) {
      if (edit.arc() != Edit.NONE) {
        add(Feature.PUNCTUATION_WITHIN, arcs > 0 && lattice.isAfterBreak(firstArc) ? 1 : 0);
        firstArc = edit.arc();
        lastArc = arcs++ == 0 ? firstArc : lastArc;
        addArc(lattice, firstArc);
      }
      addEdit(pattern, lattice, edit);
    }
    set(Feature.CONFIDENCE, get(Feature.CONFIDENCE) / arcs);
    set(
        Feature.WORDS_CUT_INTO,
        (lattice.startsWord(firstArc) ? 0 : 1) + (lattice.endsWord(lastArc) ? 0 : 1));
    sameCharacters = last.cost() == 0;
    boolean straddles =
        arcs == 2
            && lattice.startsWord(lastArc)
            && get(Feature.WORDS_CUT_INTO) > (pattern.name().known() ? 0 : 1);
    if (sameCharacters && !straddles && (arcs > 2 || get(Feature.PUNCTUATION_WITHIN) == 0)) {
      keepOnlyVerbatim();
    } else {
      set(Feature.BY_SOUND, 1);
      set(Feature.RARITY_OF_THE_NAME, Math.min(RAREST, pattern.name().rarity()));
      set(Feature.LONG_HOMOPHONE, arcs > 2 && last.cost() < HOMOPHONE ? 1 : 0);
      set(Feature.LENGTH, Math.min(LONGEST, pattern.size()));
      set(Feature.RARITY_OF_THE_TEXT, Math.min(RAREST, get(Feature.RARITY_OF_THE_TEXT)));
    }
  }

  private static double[] readWeights() {
    double[] weights = new double[Feature.values().length];
    for (String[] row : Tables.rows("weights.txt")) {
      weights[Feature.valueOf(row[0].toUpperCase(Locale.ROOT)).ordinal()] =
          Double.parseDouble(row[1]);
    }
    return weights;
  }

  private void addArc(SoundLattice lattice, int arc) {
    add(Feature.RARITY_OF_THE_TEXT, lattice.cost(arc));
    if (lattice.hasConfidence(arc)) {
      set(Feature.RECOGNIZED, 1);
    }
    if (lattice.isAlternative(arc)) {
      set(Feature.ALTERNATIVE, 1);
      set(
          Feature.ALTERNATIVE_LOG_ODDS,
          Math.min(get(Feature.ALTERNATIVE_LOG_ODDS), lattice.logOdds(arc)));
    } else {
      add(Feature.CONFIDENCE, lattice.logOdds(arc));
    }
  }

  private void addEdit(SoundPattern pattern, SoundLattice lattice, Edit edit) {
    int unit = edit.unit();
    int arc = edit.arc();
    if (unit == Edit.NONE || arc == Edit.NONE) {
      add(Feature.LOST_SYLLABLES, unit == Edit.NONE ? 0 : 1);
      add(Feature.ADDED_SYLLABLES, arc == Edit.NONE ? 0 : 1);
    } else if (!pattern.isSame(unit, lattice, arc)) {
      float cost = pattern.substitution(unit, lattice.syllable(arc));
      boolean inWord = !lattice.startsWord(arc) || !lattice.endsWord(arc);
      add(Feature.SUBSTITUTION_COST, cost);
      add(Feature.TONE_COST, pattern.toneCost(unit, lattice, arc));
      add(Feature.FAR_SYLLABLES_IN_WORDS, inWord && cost > FAR ? 1 : 0);
    }
  }

  private void keepOnlyVerbatim() {
    double recognized = get(Feature.RECOGNIZED);
    double confidence = get(Feature.CONFIDENCE);
    Arrays.fill(values, 0);
    set(Feature.VERBATIM, 1);
    set(Feature.VERBATIM_RECOGNIZED, recognized);
    set(Feature.VERBATIM_CONFIDENCE, confidence);
  }

  /** Whether the written text has the pattern's characters, with none between them. */
  boolean hasSameCharacters() {
    return sameCharacters;
  }

  /**
   * Whether it has them, and not by accident: 和服 straddles two words of 产品和服务. A name that the
   * dictionary lacks may well be cut wrongly on one side, as 拜登 is in 拜登上任.
   */
  boolean isVerbatim() {
    return get(Feature.VERBATIM) > 0;
  }

  boolean usesAlternative() {
    return get(Feature.ALTERNATIVE) > 0;
  }

  void noteVerbatimInTheStory() {
    set(Feature.VERBATIM_IN_THE_STORY, get(Feature.BY_SOUND));
  }

  /** The value of each {@link Feature}, in their order. */
  public double[] features() {
    return values.clone();
  }

  double probability() {
    return WeightTable.logistic(logOdds());
  }

  public Explanation explain() {
    List<Explanation> terms = new ArrayList<>();
    for (Feature feature : Feature.values()) {
      if (get(feature) != 0) {
        double weight = WEIGHTS[feature.ordinal()];
        String product =
            String.format(
                Locale.ROOT, "%s: %.2f * weight %.2f", feature.label(), get(feature), weight);
        terms.add(Explanation.match(get(feature) * weight, product));
      }
    }
    return Explanation.match(
        probability(),
        "probability of a mention, logistic of:",
        Explanation.match(logOdds(), "log odds, sum of:", terms));
  }

  private double logOdds() {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += WEIGHTS[i] * values[i];
    }
    return sum;
  }

  private double get(Feature feature) {
    return values[feature.ordinal()];
  }

  private void set(Feature feature, double value) {
    values[feature.ordinal()] = value;
  }

  private void add(Feature feature, double value) {
    values[feature.ordinal()] += value;
  }
}
