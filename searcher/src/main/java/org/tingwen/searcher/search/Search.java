package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.passage.Highlighter;
import org.tingwen.searcher.query.Keywords;
import org.tingwen.searcher.query.QueryPlan;
import org.tingwen.searcher.ranking.BlockMaxRanking;
import org.tingwen.searcher.ranking.DateRanking;
import org.tingwen.searcher.ranking.Reranking;
import org.tingwen.searcher.ranking.WeightedTerm;

/** One request, run on one commit: plan, weigh, rank, and explain the page. */
final class Search {
  private final Snapshot snapshot;
  private final Lookup lookup;
  private final SearchRequest request;
  private final Weights weights;
  private final QueryPlan plan;
  private final List<WeightedTerm> terms;
  private @Nullable Keywords keywords;

  Search(Lookup lookup, SearchRequest request, Weights weights) throws IOException {
    this.snapshot = lookup.corpus().snapshot();
    this.lookup = lookup;
    this.request = request;
    this.weights = weights;
    this.plan = QueryPlan.of(request.subject(), request.scoring().exact(), lookup);
    this.terms =
        WeightedTerm.weigh(
            plan.clauses(), request.scoring().ranker().similarity(), weights::of, lookup);
  }

  List<Ranked> ranking() throws IOException {
    List<Ranked> ranking = new ArrayList<>();
    for (Scored scored : page(top(0))) {
      ranking.add(new Ranked(lookup.corpus().id(scored.document), scored.score, scored.scores));
    }
    return ranking;
  }

  Results results() throws IOException {
    int[] top = top(1);
    Explainer explainer = new Explainer(plan, terms, keywords(), lookup);
    List<Hit> hits = new ArrayList<>();
    for (Scored scored : page(top)) {
      hits.add(explainer.hit(scored.document, scored.score, scored.scores));
    }
    SearchRequest.Page page = request.page();
    boolean more = top.length - page.offset() > page.size();
    return new Results(plan.text(), request.scoring().ranker(), weights, page.offset(), more, hits);
  }

  Tally tally() throws IOException {
    return Browsing.tally(found(), lookup.corpus());
  }

  List<Passage.Highlight> highlights(Story story) throws IOException {
    return new Explainer(plan, terms, keywords(), lookup).highlights(story);
  }

  List<WeightedTerm> terms() {
    return terms;
  }

  private Keywords keywords() throws IOException {
    if (keywords == null) {
      keywords = new Keywords(plan, lookup);
    }
    return keywords;
  }

  private record Scored(int document, double score, FieldScores scores) {}

  /** The documents up to the end of the page and so many beyond, and all that are reranked. */
  private int[] top(int beyond) throws IOException {
    SearchRequest.Page page = request.page();
    long wanted = Math.max((long) page.offset() + page.size() + beyond, rerankingDepth());
    int count = (int) Math.min(wanted, snapshot.size());
    if (count == 0 || terms.isEmpty()) {
      return new int[0];
    }
    if (page.order() != Order.RELEVANCE) {
      return DateRanking.top(found(), plan.clauses(), page.order() == Order.NEWEST, count, lookup);
    }
    return BlockMaxRanking.top(counted(), allowed(), count, lookup);
  }

  private List<WeightedTerm> counted() {
    return terms.stream().filter(term -> weights.of(term.clause().field()) > 0).toList();
  }

  /** The stories that are listed, in any order. */
  private FixedBitSet found() throws IOException {
    FixedBitSet found = holdingAny(counted());
    if (allowed() instanceof FixedBitSet filtered) {
      found.and(filtered);
    }
    return found;
  }

  private int rerankingDepth() {
    SearchRequest.Scoring scoring = request.scoring();
    boolean reranks =
        scoring.reranked()
            && !scoring.exact()
            && scoring.ranker() == Ranker.COSINE
            && request.page().order() == Order.RELEVANCE
            && !plan.ofStory();
    return reranks ? Reranking.DEPTH : 0;
  }

  private Bits allowed() throws IOException {
    List<FixedBitSet> limits = new ArrayList<>();
    for (List<Query> conditions : List.of(plan.conditions(), request.filter().conditions())) {
      for (Query condition : conditions) {
        limits.add(snapshot.select(condition));
      }
    }
    if (request.filter().closeOnly()) {
      limits.add(close());
    }
    if (limits.isEmpty()) {
      return new Bits.MatchAllBits(snapshot.documentLimit());
    }
    FixedBitSet allowed = limits.get(0);
    limits.subList(1, limits.size()).forEach(allowed::and);
    return allowed;
  }

  /** The stories that hold enough of the query, and more of it than stray syllables. */
  private FixedBitSet close() throws IOException {
    Highlighter highlighter = new Highlighter(plan, terms);
    FixedBitSet close = DateRanking.closeMatches(plan.clauses(), lookup);
    close.and(
        holdingAny(
            terms.stream()
                .filter(term -> highlighter.isStrong(term.clause().field(), term.clause().term()))
                .toList()));
    return close;
  }

  private FixedBitSet holdingAny(List<WeightedTerm> wanted) {
    FixedBitSet holding = new FixedBitSet(snapshot.documentLimit());
    wanted.forEach(term -> term.postings().forEach((document, count) -> holding.set(document)));
    return holding;
  }

  private List<Scored> page(int[] top) throws IOException {
    SearchRequest.Page page = request.page();
    int depth = Math.min(rerankingDepth(), top.length);
    List<Scored> reranked = page.offset() < depth ? reranked(Arrays.copyOf(top, depth)) : List.of();
    List<Scored> scored = new ArrayList<>();
    double ceiling = Double.POSITIVE_INFINITY;
    for (int i = page.offset(); i < top.length && scored.size() < page.size(); i++) {
      Scored next = i < depth ? reranked.get(i) : scored(top[i], fieldScores(top[i]));
      // Ranking was in single precision, so the last digits here could contradict its order.
      double score = Math.min(next.score, ceiling);
      ceiling = page.order() == Order.RELEVANCE ? score : ceiling;
      scored.add(new Scored(next.document, score, next.scores));
    }
    return scored;
  }

  /** Each field's score is raised alike, so that the score stays their weighted sum. */
  private List<Scored> reranked(int[] documents) throws IOException {
    Reranking reranking = new Reranking(plan, terms, this::keywords, lookup);
    Arrays.sort(documents);
    List<Scored> reranked = new ArrayList<>();
    for (int document : documents) {
      FieldScores plain = fieldScores(document);
      double cosine = weights.fuse(plain) / weights.fuse(new FieldScores(1, 1, 1));
      double factor = reranking.factor(document, cosine);
      reranked.add(
          scored(
              document,
              new FieldScores(
                  factor * plain.word(), factor * plain.syllable(), factor * plain.pair())));
    }
    reranked.sort(
        Comparator.comparingDouble((Scored one) -> -one.score)
            .thenComparingInt(one -> snapshot.statistics().idRank(one.document)));
    return reranked;
  }

  private Scored scored(int document, FieldScores scores) {
    return new Scored(document, weights.fuse(scores), scores);
  }

  private FieldScores fieldScores(int document) {
    double word = 0;
    double syllable = 0;
    double pair = 0;
    for (WeightedTerm term : terms) {
      double score = term.weight() * term.scoreIn(document);
      switch (term.clause().field()) {
        case WORD -> word += score;
        case SYLLABLE -> syllable += score;
        case PAIR -> pair += score;
      }
    }
    return new FieldScores(word, syllable, pair);
  }
}
