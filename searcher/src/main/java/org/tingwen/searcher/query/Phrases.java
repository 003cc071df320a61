package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.tingwen.indexer.analysis.Characters;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Pinyin;

/** The parts of a typed query that a story's text or title must hold, or must not, as typed. */
public final class Phrases {
  /** Keeps all the readings of quoted pinyin within Lucene's limit on clauses. */
  private static final int MAX_SYLLABLES = 50;

  private Phrases() {}

  /**
   * A condition for each phrase, and each cited term that some story has. Punctuation is ignored.
   */
  static List<Query> required(QuerySyntax syntax, Snapshot snapshot) throws IOException {
    List<Query> conditions = new ArrayList<>(holding(syntax.phrases(), true));
    for (Query cited : holding(syntax.cited(), true)) {
      if (!snapshot.select(cited).scanIsEmpty()) {
        conditions.add(cited);
      }
    }
    return conditions;
  }

  /** A condition for each exclusion. None is read as pinyin, or -AI would exclude every 爱. */
  public static List<Query> excluded(QuerySyntax syntax) {
    return holding(syntax.excluded(), false).stream().map(Schema::not).toList();
  }

  private static List<Query> holding(List<String> phrases, boolean pinyin) {
    return phrases.stream()
        .map(phrase -> NormalizedText.of(phrase).text())
        .filter(phrase -> !Characters.of(phrase).isEmpty())
        .distinct()
        .map(phrase -> holding(phrase, pinyin))
        .toList();
  }

  private static Query holding(String phrase, boolean pinyin) {
    Set<String> forms = new HashSet<>(List.of(phrase, Numbers.spellOut(phrase), inDigits(phrase)));
    // The story may have F-16 for F16, F16 for F-16, or W.T.O. for WTO.
    forms.add(phrase.replaceAll("(?<=[a-z])(?=[0-9])|(?<=[0-9])(?=[a-z])", " "));
    forms.add(phrase.replaceAll("(?<=[a-z])[-. ](?=[a-z0-9])", ""));
    forms.add(phrase.replaceAll("(?<=[a-z])(?=[a-z])", " "));
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (String form : forms) {
      String[] characters = Characters.of(form).toArray(String[]::new);
      any.add(new PhraseQuery(Schema.CHARACTER, characters), BooleanClause.Occur.SHOULD);
      any.add(new PhraseQuery(Schema.TITLE_CHARACTER, characters), BooleanClause.Occur.SHOULD);
    }
    if (pinyin) {
      Pinyin.parse(phrase).forEach(reading -> any.add(sounds(reading), BooleanClause.Occur.SHOULD));
    }
    return any.build();
  }

  private static String inDigits(String phrase) {
    StringBuilder digits = new StringBuilder();
    int done = 0;
    for (Numbers.Span number : Numbers.find(phrase)) {
      digits.append(phrase, done, number.start()).append(number.value());
      done = number.end();
    }
    return digits.append(phrase, done, phrase.length()).toString();
  }

  /** Syllables have no positions, so quoted pinyin asks for each of its pairs. */
  private static Query sounds(List<Pinyin.Sound> reading) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    all.add(
        new TermQuery(new Term(Field.SYLLABLE.label(), reading.get(0).base())),
        BooleanClause.Occur.FILTER);
    for (int i = 1; i < Math.min(reading.size(), MAX_SYLLABLES); i++) {
      String pair = Field.pair(reading.get(i - 1).base(), reading.get(i).base());
      all.add(new TermQuery(new Term(Field.PAIR.label(), pair)), BooleanClause.Occur.FILTER);
    }
    return all.build();
  }
}
