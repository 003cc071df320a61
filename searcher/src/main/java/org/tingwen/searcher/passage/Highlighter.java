package org.tingwen.searcher.passage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.digest.DigestFormat;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.searcher.query.QueryPlan;
import org.tingwen.searcher.ranking.WeightedTerm;

/** Finds where in a story the terms of a query are. */
public final class Highlighter {
  /**
   * A term of the query, found in the story.
   *
   * @param weight what the term adds to the score
   * @param exact whether the story has the query's own characters here
   */
  public record Match(String term, int start, int end, double weight, boolean exact) {}

  private static final int SOUND_BITS = 1 << 12;

  private final String query;
  private final Set<String> loneSyllables;
  private final Map<Field, Map<String, Double>> weights = new EnumMap<>(Field.class);

  /** Has the low bits of the code of each syllable and pair of the query. */
  private final BitSet sounds = new BitSet(SOUND_BITS);

  public Highlighter(QueryPlan plan, List<WeightedTerm> terms) {
    query = NormalizedText.of(plan.syntax().wanted()).text();
    loneSyllables = plan.loneSyllables();
    for (WeightedTerm term : terms) {
      weights
          .computeIfAbsent(term.clause().field(), unused -> new HashMap<>())
          .merge(term.clause().term(), (double) term.fusedWeight(), Math::max);
      sounds.set(DigestFormat.codeOf(term.clause().field(), term.clause().term()) % SOUND_BITS);
    }
  }

  /** False only if the query lacks the syllable or pair that has this code in a digest. */
  public boolean mayWant(int sound) {
    return sounds.get(sound % SOUND_BITS);
  }

  /**
   * The matches, with the given mentions, by their start. Single syllables and characters match all
   * over the place, so they are given only when there is nothing better, or to show that part of a
   * pair is exact.
   */
  public List<Match> matches(String text, Analysis analysis, List<Match> mentions) {
    List<Match> matches = new ArrayList<>(mentions);
    for (Field field : Field.values()) {
      collect(text, analysis, field, found -> isStrong(field, found.term()), matches);
    }
    boolean nothingBetter = matches.isEmpty();
    BitSet covered = new BitSet();
    matches.forEach(match -> covered.set(match.start, match.end));
    for (Field field : nothingBetter ? List.of(Field.WORD, Field.SYLLABLE) : List.of(Field.WORD)) {
      collect(
          text,
          analysis,
          field,
          found -> (nothingBetter || covered.get(found.start())) && !isStrong(field, found.term()),
          matches);
    }
    matches.sort(Comparator.comparingInt(Match::start));
    return matches;
  }

  private void collect(
      String text,
      Analysis analysis,
      Field field,
      Predicate<Occurrence> taken,
      List<Match> matches) {
    Map<String, Double> wanted = weights.getOrDefault(field, Map.of());
    for (Occurrence found : analysis.occurrences(field)) {
      Double weight = taken.test(found) ? wanted.get(found.term()) : null;
      if (weight != null) {
        boolean exact = found.posterior() == 1 && (field == Field.WORD || isInQuery(text, found));
        matches.add(
            new Match(found.term(), found.start(), found.end(), weight * found.posterior(), exact));
      }
    }
  }

  /** Whether a term says more than a stray syllable does. */
  public boolean isStrong(Field field, String term) {
    return switch (field) {
      case WORD ->
          term.codePointCount(0, term.length()) > 1
              || !Character.isIdeographic(term.codePointAt(0));
      case SYLLABLE -> loneSyllables.contains(term);
      case PAIR -> true;
    };
  }

  private boolean isInQuery(String text, Occurrence found) {
    String written = NormalizedText.of(text.substring(found.start(), found.end())).text();
    return query.contains(written) || query.contains(written.replace(" ", ""));
  }
}
