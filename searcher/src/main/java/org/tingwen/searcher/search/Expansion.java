package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Characters;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.store.Schema;
import org.tingwen.mandarin.text.NormalizedText;

/**
 * Turns a query into the terms that a story might hold for it: its own, then stand-ins for what may
 * have been misheard, cut into other words, or put in the title.
 */
final class Expansion {
  /** Words that only frame a question. They are rare in news, which would make them weigh much. */
  private static final Pattern FRAMING =
      Pattern.compile(
          "为什么|什么时候|[什甚]么|为何|如何|何[时处地人种年者]|哪[一个些里位种]*|谁|多少|怎么样?|请问|[吗呢]"
              + "|^(?:请|帮我|我想|我要)+(?:找|查|搜索|搜寻|听|知道)(?:一下)?(?:有关|关于)?|(?:相关)?的(?:新闻|报道|报导)$");

  private static final double FRAMING_BOOST = 0.1;

  /** For a pair that a space divides, which mostly parts one keyword from the next. */
  private static final double DIVIDED_BOOST = 0.3;

  private static final double NEAR_SHARE = 0.25;
  private static final double NEAR_SYLLABLE = 0.25;
  private static final double PART_SHARE = 0.4;
  private static final double TITLE_SHARE = 0.7;

  /** A pair that so many stories hold fills the first pages without the help of near sounds. */
  private static final int PLENTY = 50;

  private final Map<Corpus.Key, Clause> clauses = new LinkedHashMap<>();
  private final Lookup lookup;

  private Expansion(Lookup lookup) {
    this.lookup = lookup;
  }

  static Collection<Clause> of(String text, Analysis analysis, Lookup lookup) throws IOException {
    Expansion expansion = new Expansion(lookup);
    expansion.addOwnTerms(text, analysis);
    List<Clause> own = List.copyOf(expansion.clauses.values());
    boolean hasPairs = !analysis.written(Field.PAIR).isEmpty();
    for (Clause clause : own) {
      if (clause.count() >= 1 && clause.boost() >= 1) {
        expansion.addStandIns(clause, hasPairs);
      }
    }
    return expansion.clauses.values();
  }

  private void addOwnTerms(String text, Analysis analysis) {
    NormalizedText normalized = NormalizedText.of(text);
    BitSet framing = new BitSet();
    FRAMING
        .matcher(normalized.text())
        .results()
        .forEach(
            found ->
                framing.set(
                    normalized.originalStart(found.start()), normalized.originalEnd(found.end())));
    for (Field field : Field.values()) {
      Map<String, Double> counts = analysis.counts(field);
      for (Occurrence occurrence : analysis.occurrences(field)) {
        int framed = framing.nextSetBit(occurrence.start());
        boolean divided =
            text.substring(occurrence.start(), occurrence.end())
                .chars()
                .anyMatch(Character::isSpaceChar);
        double boost =
            framed >= 0 && framed < occurrence.end() ? FRAMING_BOOST : divided ? DIVIDED_BOOST : 1;
        add(
            Clause.of(
                field, occurrence.term(), counts.getOrDefault(occurrence.term(), 0.0), boost));
      }
    }
  }

  private void addStandIns(Clause clause, boolean hasPairs) throws IOException {
    switch (clause.field()) {
      case WORD -> addOtherCuts(clause, hasPairs);
      case SYLLABLE -> {
        if (!hasPairs) {
          addNearSyllables(clause);
        }
      }
      case PAIR -> addNearPairs(clause);
    }
    if (clause.field() != Field.SYLLABLE) {
      add(clause.standIn(Schema.TITLE, clause.term(), TITLE_SHARE));
    }
  }

  /** Sets the right characters above homophones, however the story was cut into words. */
  private void addOtherCuts(Clause word, boolean hasPairs) {
    if (word.term().length() == 2) {
      add(word.standIn(Schema.PART, word.term(), PART_SHARE));
    } else if (word.term().length() == 1 && !hasPairs) {
      add(word.standIn(Schema.CHARACTER, word.term(), PART_SHARE));
    }
    for (String part : Characters.partsOf(word.term())) {
      add(word.standIn(Field.WORD.label(), part, PART_SHARE));
    }
  }

  private void addNearSyllables(Clause syllable) {
    for (String near : NearSounds.of(syllable.term())) {
      add(syllable.standIn(Field.SYLLABLE.label(), near, NEAR_SYLLABLE));
    }
  }

  private void addNearPairs(Clause pair) throws IOException {
    if (lookup.count(Field.PAIR, pair.term()) >= PLENTY) {
      return;
    }
    List<String> both = Field.syllablesOf(pair.term());
    for (String near : NearSounds.of(both.get(0))) {
      add(pair.standIn(Field.PAIR.label(), Field.pair(near, both.get(1)), NEAR_SHARE));
    }
    for (String near : NearSounds.of(both.get(1))) {
      add(pair.standIn(Field.PAIR.label(), Field.pair(both.get(0), near), NEAR_SHARE));
    }
  }

  /** Of two clauses for one term, the stronger is kept. */
  private void add(Clause clause) {
    clauses.merge(clause.key(), clause, (a, b) -> strength(b) > strength(a) ? b : a);
  }

  private static double strength(Clause clause) {
    return clause.boost() * Math.min(clause.count(), 1);
  }
}
