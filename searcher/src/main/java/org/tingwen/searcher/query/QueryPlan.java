package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.statistics.Counts;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.searcher.corpus.Lookup;

/**
 * What a search looks for.
 *
 * @param text the query as it was typed or heard
 * @param analysis of what is wanted of that
 * @param conditions what every hit must match
 * @param ofStory whether a whole story stands for the query
 */
public record QueryPlan(
    String text,
    QuerySyntax syntax,
    Analysis analysis,
    Collection<Clause> clauses,
    List<Query> conditions,
    boolean ofStory) {
  /** Of a story that stands for a query, so many of the heaviest terms of each field are used. */
  private static final int TERMS_OF_A_STORY = 50;

  public static QueryPlan of(Subject subject, boolean exact, Lookup lookup) throws IOException {
    MandarinAnalyzer analyzer = lookup.corpus().analyzer();
    if (subject instanceof Subject.Like like) {
      return like(like.storyId(), exact, lookup);
    }
    if (subject instanceof Subject.Spoken spoken) {
      String text = spoken.transcript().text();
      List<PlacedWord> words =
          exact ? List.of() : PlacedWord.locate(text, spoken.transcript().segments());
      return of(text, QuerySyntax.plain(text), analyzer.analyze(text, words), exact, lookup);
    }
    String text = ((Subject.Typed) subject).text();
    QuerySyntax syntax = QuerySyntax.parse(text);
    return of(text, syntax, analyzer.analyze(syntax.wanted()), exact, lookup);
  }

  private static QueryPlan of(
      String text, QuerySyntax syntax, Analysis analysis, boolean exact, Lookup lookup)
      throws IOException {
    Collection<Clause> clauses =
        exact ? plain(analysis) : Expansion.of(syntax.wanted(), analysis, lookup);
    List<Query> conditions = Phrases.required(syntax, lookup.corpus().snapshot());
    conditions.addAll(Phrases.excluded(syntax));
    return new QueryPlan(text, syntax, analysis, clauses, conditions, false);
  }

  /** The query's syllables that are in none of its pairs. In a story, none stands for itself. */
  public Set<String> loneSyllables() {
    return ofStory ? Set.of() : QueryTerms.loneSyllables(clauses);
  }

  private static List<Clause> plain(Analysis analysis) {
    List<Clause> clauses = new ArrayList<>();
    for (Field field : Field.values()) {
      analysis.counts(field).forEach((term, n) -> clauses.add(Clause.of(field, term, n, 1)));
    }
    return clauses;
  }

  private static QueryPlan like(String id, boolean exact, Lookup lookup) throws IOException {
    Snapshot snapshot = lookup.corpus().snapshot();
    int document =
        snapshot
            .find(id)
            .orElseThrow(() -> new IllegalArgumentException("there is no story " + id));
    String text = snapshot.story(document).text();
    Analysis analysis = lookup.corpus().analyzer().analyze(text);
    List<Clause> clauses = plain(analysis);
    return new QueryPlan(
        text,
        QuerySyntax.plain(text),
        analysis,
        exact ? clauses : heaviest(clauses, lookup),
        List.of(Schema.otherThan(id)),
        true);
  }

  private static List<Clause> heaviest(List<Clause> clauses, Lookup lookup) throws IOException {
    double stories = lookup.corpus().snapshot().size();
    Map<Clause, Double> weights = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      int docFreq = lookup.estimateDocFreq(clause.field(), clause.term());
      if (docFreq > 1) {
        weights.put(clause, Counts.damp(clause.count()) * Math.log(stories / docFreq));
      }
    }
    return Arrays.stream(Field.values())
        .flatMap(
            field ->
                weights.entrySet().stream()
                    .filter(entry -> entry.getKey().field() == field)
                    .sorted(Map.Entry.<Clause, Double>comparingByValue().reversed())
                    .limit(TERMS_OF_A_STORY))
        .map(Map.Entry::getKey)
        .toList();
  }
}
