package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Characters;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.Schema;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.NearSounds;

/**
 * Turns a query into the terms that a story might hold for it: its own, then variants for what may
 * have been misheard, cut into other words, put in the title, or reworded.
 */
final class Expansion {
  private static final double NEAR_SHARE = 0.35;

  /** For the query's word inside a longer one of the story's, and for the reverse. */
  private static final double WITHIN_SHARE = 0.8;

  private static final double PART_SHARE = 0.4;
  private static final double TITLE_SHARE = 0.7;

  /** A pair that so many stories hold fills a page without the help of near sounds. */
  private static final int PLENTY = 10;

  /** A query of more syllables than this tells stories apart without the finer variants. */
  private static final int SHORT_QUERY = 8;

  private final Map<Corpus.Key, Clause> clauses = new LinkedHashMap<>();
  private final Lookup lookup;

  private Expansion(Lookup lookup) {
    this.lookup = lookup;
  }

  static Collection<Clause> of(String text, Analysis analysis, Lookup lookup) throws IOException {
    NormalizedText normalized = NormalizedText.of(text);
    List<Clause> spelled = QueryTerms.spelled(normalized, analysis);
    Expansion expansion = new Expansion(lookup);
    QueryTerms.written(text, normalized, analysis).forEach(expansion::add);
    spelled.forEach(expansion::add);
    expansion.addVariants(spelled);
    for (Clause reworded : Rewordings.of(text, analysis, lookup)) {
      expansion.clauses.putIfAbsent(reworded.key(), reworded);
    }
    return expansion.clauses.values();
  }

  private void addVariants(List<Clause> spelled) throws IOException {
    List<Clause> own = clauses.values().stream().filter(Clause::isFull).toList();
    Set<String> lone = QueryTerms.loneSyllables(own);
    boolean isShort = own.stream().filter(c -> c.field() == Field.SYLLABLE).count() <= SHORT_QUERY;
    boolean hasTitles = lookup.corpus().hasTitles();
    for (Clause clause : own) {
      if (clause.field() == Field.WORD && isShort) {
        addOtherCuts(clause, !lone.isEmpty());
      } else if (clause.field() == Field.SYLLABLE && lone.contains(clause.term())) {
        NearSounds.ACCENTS.of(clause.term()).forEach(near -> addNear(clause, near, NEAR_SHARE));
      } else if (clause.field() == Field.PAIR) {
        addNearPairs(clause, spelled.contains(clause), isShort);
      }
      if (hasTitles && clause.field() != Field.SYLLABLE) {
        add(clause.variant(Schema.TITLE, clause.term(), TITLE_SHARE));
      }
    }
  }

  /** Sets the right characters above homophones, however the story was cut into words. */
  private void addOtherCuts(Clause word, boolean mayStandAlone) {
    if (word.term().length() == 2) {
      add(word.variant(Schema.PART, word.term(), WITHIN_SHARE));
    } else if (word.term().length() == 1 && mayStandAlone) {
      add(word.variant(Schema.CHARACTER, word.term(), WITHIN_SHARE));
    }
    for (String part : Characters.partsOf(word.term())) {
      addNear(word, part, PART_SHARE);
    }
  }

  /** Pinyin is typed by ear, so an accent's near sounds may be meant however common the pair is. */
  private void addNearPairs(Clause pair, boolean spelled, boolean isShort) throws IOException {
    int docFreq = lookup.postings(pair.key()).docFreq();
    if (docFreq >= PLENTY && !spelled) {
      return;
    }
    String first = Field.syllablesOf(pair.term()).get(0);
    String second = Field.syllablesOf(pair.term()).get(1);
    NearSounds sounds = docFreq < PLENTY ? NearSounds.ALL : NearSounds.ACCENTS;
    sounds.of(first).forEach(near -> addNear(pair, Field.pair(near, second), NEAR_SHARE));
    sounds.of(second).forEach(near -> addNear(pair, Field.pair(first, near), NEAR_SHARE));
    if (isShort) {
      for (String nearFirst : NearSounds.ACCENTS.of(first)) {
        for (String nearSecond : NearSounds.ACCENTS.of(second)) {
          addNear(pair, Field.pair(nearFirst, nearSecond), NEAR_SHARE / 2);
        }
      }
    }
  }

  private void addNear(Clause clause, String term, double share) {
    add(clause.variant(clause.key().source(), term, share));
  }

  /** Of two clauses for one term, the stronger is kept. */
  private void add(Clause clause) {
    clauses.merge(clause.key(), clause, (a, b) -> b.strength() > a.strength() ? b : a);
  }
}
