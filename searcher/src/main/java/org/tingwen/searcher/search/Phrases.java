package org.tingwen.searcher.search;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.tingwen.indexer.analysis.Characters;
import org.tingwen.indexer.store.Schema;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;

/** The quoted parts of a typed query, which a hit must hold character for character. */
final class Phrases {
  private static final Pattern QUOTED = Pattern.compile("[\"“”＂]([^\"“”＂]*)[\"“”＂]");

  private Phrases() {}

  /** A condition for each phrase. Punctuation is ignored, and so is a quotation mark left open. */
  static List<Query> conditions(String query) {
    return QUOTED
        .matcher(query)
        .results()
        .map(quoted -> NormalizedText.of(quoted.group(1)).text())
        .filter(phrase -> !Characters.of(phrase).isEmpty())
        .distinct()
        .map(Phrases::condition)
        .toList();
  }

  private static Query condition(String phrase) {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (String form : new HashSet<>(List.of(phrase, Numbers.spellOut(phrase)))) {
      String[] characters = Characters.of(form).toArray(String[]::new);
      any.add(new PhraseQuery(Schema.CHARACTER, characters), BooleanClause.Occur.SHOULD);
    }
    return any.build();
  }
}
