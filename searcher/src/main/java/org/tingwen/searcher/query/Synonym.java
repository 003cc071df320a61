package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.searcher.corpus.Lookup;

/**
 * Other words for a stretch of a query: an alias, or what its pinyin initials stand for.
 *
 * @param literal whether a story that has the other words has what was asked for, beyond doubt
 */
record Synonym(int start, int end, String other, boolean literal) {
  /** No more are looked for in one query. */
  private static final int MOST = 16;

  /** Those of whole words, and of the longest name where one is inside another. */
  static List<Synonym> in(String text, Analysis analysis, Lookup lookup) throws IOException {
    Aliases aliases = lookup.corpus().aliases();
    List<Occurrence> words = analysis.written(Field.WORD);
    List<Synonym> synonyms = new ArrayList<>();
    for (int first = 0; first < words.size() && synonyms.size() < MOST; ) {
      int start = words.get(first).start();
      int taken = first;
      Set<String> others = Set.of();
      StringBuilder name = new StringBuilder();
      for (int last = first; last < words.size() && name.length() < aliases.longest(); last++) {
        Set<String> ofName = aliases.of(name.append(written(text, words.get(last))).toString());
        taken = ofName.isEmpty() ? taken : last;
        others = ofName.isEmpty() ? others : ofName;
      }
      int end = words.get(taken).end();
      others.forEach(other -> synonyms.add(new Synonym(start, end, other, true)));
      if (others.isEmpty() && words.size() <= MOST) {
        for (String reading : Initials.readings(text.substring(start, end), lookup)) {
          synonyms.add(new Synonym(start, end, reading, false));
        }
      }
      first = taken + 1;
    }
    return synonyms;
  }

  /** The term of a number is its value, and an alias such as 七国集团 is not written so. */
  private static String written(String text, Occurrence word) {
    return Character.isDigit(word.term().charAt(0))
        ? Aliases.keyOf(NormalizedText.of(text.substring(word.start(), word.end())).text())
        : word.term();
  }

  /** The text with the other words in place of its own. */
  String appliedTo(String text) {
    return text.substring(0, start) + other + text.substring(end);
  }
}
