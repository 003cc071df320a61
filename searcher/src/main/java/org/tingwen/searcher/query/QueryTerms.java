package org.tingwen.searcher.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Pinyin;

/** The terms that a query itself asks for, in characters or in pinyin, each with its boost. */
final class QueryTerms {
  /** Words that only frame a question. They are rare in news, which would make them weigh much. */
  private static final Pattern FRAMING =
      Pattern.compile(
          "为什么|什么时候|[什甚]么|为何|如何|何[时处地人种年者]|哪[一个些里位种]*|谁|多少|怎么样?|请问|[吗呢]"
              + "|^(?:请|帮我|我想|我要){1,9}(?:找|查|搜索|搜寻|听|知道)(?:一下)?(?:有关|关于)?"
              + "|(?:相关)?的(?:新闻|报道|报导)$");

  private static final double FRAMING_BOOST = 0.1;

  /** For a pair that a space divides, which mostly parts one keyword from the next. */
  private static final double DIVIDED_BOOST = 0.3;

  /** For another reading of a character, or another way to part pinyin into syllables. */
  private static final double OTHER_READING_BOOST = 0.5;

  private QueryTerms() {}

  /** The terms of the characters. One that occurs twice comes twice. */
  static List<Clause> written(String text, NormalizedText normalized, Analysis analysis) {
    BitSet framing = framing(normalized);
    List<Clause> clauses = new ArrayList<>();
    for (Field field : Field.values()) {
      Map<String, Double> counts = analysis.counts(field);
      for (Occurrence found : analysis.occurrences(field)) {
        double boost = found.otherReading() ? OTHER_READING_BOOST : 1;
        for (int i = found.start(); i < found.end(); i++) {
          if (framing.get(i)) {
            boost = FRAMING_BOOST;
          } else if (Character.isSpaceChar(text.charAt(i))) {
            boost = Math.min(boost, DIVIDED_BOOST);
          }
        }
        clauses.add(Clause.of(field, found.term(), counts.getOrDefault(found.term(), 0.0), boost));
      }
    }
    return clauses;
  }

  /** The offsets, in the original, of the words that only frame a question. */
  static BitSet framing(NormalizedText normalized) {
    BitSet framing = new BitSet();
    Matcher frame = FRAMING.matcher(normalized.text());
    while (frame.find()) {
      framing.set(normalized.originalStart(frame.start()), normalized.originalEnd(frame.end()));
    }
    return framing;
  }

  /** The syllables and pairs of the pinyin and zhuyin, also with the characters that touch it. */
  static List<Clause> spelled(NormalizedText normalized, Analysis analysis) {
    List<Clause> clauses = new ArrayList<>();
    for (Pinyin.Run run : Pinyin.find(normalized.text())) {
      int start = normalized.originalStart(run.start());
      int end = normalized.originalEnd(run.end());
      double boost = 1;
      for (List<Pinyin.Sound> reading : run.readings()) {
        List<String> chain = new ArrayList<>();
        syllables(analysis, found -> found.end() == start)
            .reduce((a, b) -> b)
            .ifPresent(chain::add);
        for (Pinyin.Sound sound : reading) {
          chain.add(sound.base());
          clauses.add(Clause.of(Field.SYLLABLE, sound.base(), 1, boost));
        }
        syllables(analysis, found -> found.start() == end).findFirst().ifPresent(chain::add);
        for (int i = 1; i < chain.size(); i++) {
          clauses.add(Clause.of(Field.PAIR, Field.pair(chain.get(i - 1), chain.get(i)), 1, boost));
        }
        boost = OTHER_READING_BOOST;
      }
    }
    return clauses;
  }

  /** The syllables that are asked for in full, but not as part of any pair. */
  static Set<String> loneSyllables(Collection<Clause> clauses) {
    Set<String> lone = new HashSet<>();
    Set<String> paired = new HashSet<>();
    for (Clause clause : clauses) {
      if (clause.isFull() && clause.field() == Field.SYLLABLE) {
        lone.add(clause.term());
      } else if (clause.isFull() && clause.field() == Field.PAIR) {
        paired.addAll(Field.syllablesOf(clause.term()));
      }
    }
    lone.removeAll(paired);
    return lone;
  }

  private static Stream<String> syllables(Analysis analysis, Predicate<Occurrence> place) {
    return analysis.written(Field.SYLLABLE).stream()
        .filter(found -> !found.otherReading() && place.test(found))
        .map(Occurrence::term);
  }
}
