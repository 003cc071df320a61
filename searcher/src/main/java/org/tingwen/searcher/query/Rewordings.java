package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.analysis.Spellings;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.indexer.store.Schema;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Patterns;
import org.tingwen.searcher.detection.SoundPattern;

/** The terms that a story has where it puts a query in other words, letters or numerals. */
final class Rewordings {
  /** Keeps what was typed ahead of an alias, and of another spelling. */
  private static final double SHARE = 0.8;

  /** For a pair of a number as it may be said, or of an acronym's letters. */
  private static final double SAID_SHARE = 0.5;

  /** A query of more words than this tells stories apart without such pairs. */
  private static final int FEW_WORDS = 6;

  private static final Pattern LETTER_OR_DIGIT = Pattern.compile("[\\p{IsLatin}\\p{Nd}]");

  private Rewordings() {}

  static List<Clause> of(String text, Analysis analysis, Lookup lookup) throws IOException {
    MandarinAnalyzer analyzer = lookup.corpus().analyzer();
    List<Clause> clauses = new ArrayList<>();
    for (Synonym synonym : Synonym.in(text, analysis, lookup)) {
      addSynonym(synonym, analysis, analyzer.analyze(synonym.other()), clauses);
    }
    Map<String, Double> spellings = Spellings.of(text, analysis);
    spellings.forEach(
        (spelling, words) -> {
          Clause typed = Clause.of(Field.WORD, spelling, 1, words);
          clauses.add(typed.variant(Field.WORD.label(), spelling, SHARE));
          clauses.add(typed.variant(Schema.PART, spelling, SHARE));
        });
    if (LETTER_OR_DIGIT.matcher(text).find() && analysis.written(Field.WORD).size() <= FEW_WORDS) {
      new Patterns(analyzer).of(text, true).forEach(pattern -> addPairs(pattern, clauses));
    }
    return clauses;
  }

  /** The other name's terms share the weight of the typed one's, however many each has. */
  private static void addSynonym(
      Synonym synonym, Analysis query, Analysis other, List<Clause> clauses) {
    for (Field field : Field.values()) {
      List<Occurrence> typed =
          query.written(field).stream()
              .filter(term -> term.start() >= synonym.start() && term.end() <= synonym.end())
              .toList();
      List<Occurrence> terms = other.written(field);
      double boost = (double) Math.max(1, typed.size()) / terms.size();
      for (Occurrence term : terms) {
        Clause own =
            Clause.of(field, typed.isEmpty() ? term.term() : typed.get(0).term(), 1, boost);
        clauses.add(own.variant(field.label(), term.term(), SHARE));
      }
    }
  }

  private static void addPairs(SoundPattern pattern, List<Clause> clauses) {
    for (int unit = 1; unit < pattern.size(); unit++) {
      int first = pattern.syllable(unit - 1);
      int second = pattern.syllable(unit);
      if (first != SyllableCodes.NONE && second != SyllableCodes.NONE) {
        String pair = Field.pair(SyllableCodes.base(first), SyllableCodes.base(second));
        clauses.add(
            Clause.of(Field.PAIR, pair, 1, 1).variant(Field.PAIR.label(), pair, SAID_SHARE));
      }
    }
  }
}
