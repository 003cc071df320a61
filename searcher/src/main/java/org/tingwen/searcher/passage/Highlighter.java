package org.tingwen.searcher.passage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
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

  private final String query;
  private final Set<String> loneSyllables;
  private final Map<Field, Map<String, Double>> weights = new EnumMap<>(Field.class);

  public Highlighter(QueryPlan plan, List<WeightedTerm> terms) {
    query = NormalizedText.of(plan.syntax().wanted()).text();
    loneSyllables = plan.loneSyllables();
    for (WeightedTerm term : terms) {
      weights
          .computeIfAbsent(term.clause().field(), unused -> new HashMap<>())
          .merge(term.clause().term(), (double) term.fusedWeight(), Math::max);
    }
  }

  /**
   * The matches, with the given mentions, by their start. Single syllables and characters match all
   * over the place, so they are given only when there is nothing better, or to show that part of a
   * pair is exact.
   */
  public List<Match> matches(String text, Analysis analysis, List<Match> mentions) {
    List<Match> strong = new ArrayList<>(mentions);
    List<Match> weak = new ArrayList<>();
    for (Field field : Field.values()) {
      Map<String, Double> wanted = weights.getOrDefault(field, Map.of());
      for (Occurrence found : analysis.occurrences(field)) {
        Double weight = wanted.get(found.term());
        if (weight != null) {
          boolean exact = found.posterior() == 1 && (field == Field.WORD || isInQuery(text, found));
          Match match =
              new Match(
                  found.term(), found.start(), found.end(), weight * found.posterior(), exact);
          (isStrong(field, found.term()) ? strong : weak).add(match);
        }
      }
    }
    BitSet covered = new BitSet();
    strong.forEach(match -> covered.set(match.start, match.end));
    List<Match> matches = new ArrayList<>(strong);
    for (Match match : weak) {
      boolean isWord = Character.isIdeographic(match.term.codePointAt(0));
      if (strong.isEmpty() || (isWord && covered.get(match.start))) {
        matches.add(match);
      }
    }
    matches.sort(Comparator.comparingInt(Match::start));
    return matches;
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
