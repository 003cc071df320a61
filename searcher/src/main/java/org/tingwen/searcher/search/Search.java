package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.DayCounts;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.corpus.Moments;
import org.tingwen.searcher.passage.Highlighter;
import org.tingwen.searcher.query.Keywords;
import org.tingwen.searcher.query.QueryPlan;
import org.tingwen.searcher.ranking.BlockMaxRanking;
import org.tingwen.searcher.ranking.CloseMatches;
import org.tingwen.searcher.ranking.DateRanking;
import org.tingwen.searcher.ranking.IdOrder;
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
  private @Nullable FixedBitSet close;
  private @Nullable FixedBitSet allowed;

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
      ranking.add(new Ranked(snapshot.id(scored.document), scored.score, scored.scores));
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
    DayCounts days = days();
    return new Tally(days.total(), days.byDay());
  }

  DayCounts days() throws IOException {
    var days = new DayCounts();
    Moments.forEach(
        lookup.corpus(), found(), (leaf, moments, story) -> days.add(moments.day(story), 1));
    return days;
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
      return DateRanking.top(
          found(), close(), page.order() == Order.NEWEST, count, lookup.corpus());
    }
    return BlockMaxRanking.top(counted(), allowed(), count, lookup);
  }

  private List<WeightedTerm> counted() {
    return terms.stream().filter(term -> weights.of(term.clause().field()) > 0).toList();
  }

  /** The stories that are listed, in any order. */
  private FixedBitSet found() throws IOException {
    FixedBitSet found = WeightedTerm.holdingAny(counted(), lookup.corpus());
    FixedBitSet limit = allowed();
    if (limit != null) {
      found.and(limit);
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

  /** Null if nothing limits the search. */
  private @Nullable FixedBitSet allowed() throws IOException {
    if (allowed != null) {
      return allowed;
    }
    for (List<Query> conditions : List.of(plan.conditions(), request.filter().conditions())) {
      for (Query condition : conditions) {
        limitTo(snapshot.select(condition));
      }
    }
    if (request.filter().closeOnly()) {
      limitTo(holdingMoreThanStraySyllables());
      limitTo(close());
    }
    return allowed;
  }

  private void limitTo(FixedBitSet stories) {
    if (allowed == null) {
      allowed = stories;
    } else {
      allowed.and(stories);
    }
  }

  private FixedBitSet close() throws IOException {
    if (close == null) {
      close = CloseMatches.of(plan.clauses(), lookup);
    }
    return close;
  }

  private FixedBitSet holdingMoreThanStraySyllables() throws IOException {
    Highlighter highlighter = new Highlighter(plan, terms);
    return WeightedTerm.holdingAny(
        terms.stream()
            .filter(term -> highlighter.isStrong(term.clause().field(), term.clause().term()))
            .toList(),
        lookup.corpus());
  }

  private List<Scored> page(int[] top) throws IOException {
    SearchRequest.Page page = request.page();
    int depth = Math.min(rerankingDepth(), top.length);
    int first = page.offset() < depth ? 0 : Math.min(page.offset(), top.length);
    int end = (int) Math.min((long) page.offset() + page.size(), top.length);
    List<Scored> candidates = scored(Arrays.copyOfRange(top, first, Math.max(end, depth)));
    if (first < depth) {
      rerank(candidates.subList(0, depth));
    }
    List<Scored> scored = new ArrayList<>();
    double ceiling = Double.POSITIVE_INFINITY;
    for (int i = page.offset(); i < end; i++) {
      Scored next = candidates.get(i - first);
      // Ranking was in single precision, so the last digits here could contradict its order.
      double score = Math.min(next.score, ceiling);
      ceiling = page.order() == Order.RELEVANCE ? score : ceiling;
      scored.add(new Scored(next.document, score, next.scores));
    }
    return scored;
  }

  /** Each field's score is raised alike, so that the score stays their weighted sum. */
  private void rerank(List<Scored> top) throws IOException {
    Reranking reranking = new Reranking(plan, terms, this::keywords, lookup);
    IdOrder order = new IdOrder(lookup.corpus());
    top.sort(Comparator.comparingInt(Scored::document));
    for (int i = 0; i < top.size(); i++) {
      int document = top.get(i).document;
      FieldScores plain = top.get(i).scores;
      double cosine = top.get(i).score / weights.fuse(new FieldScores(1, 1, 1));
      double factor = reranking.factor(document, cosine);
      var raised =
          new FieldScores(factor * plain.word(), factor * plain.syllable(), factor * plain.pair());
      top.set(i, new Scored(document, weights.fuse(raised), raised));
    }
    top.sort(
        Comparator.comparingDouble((Scored one) -> -one.score)
            .thenComparing(one -> BytesRef.deepCopyOf(order.keyOf(one.document))));
  }

  @SuppressWarnings("EnumOrdinal") // indexes an array that is never stored
  private List<Scored> scored(int[] documents) throws IOException {
    double[][] sums = WeightedTerm.fieldScores(terms, documents, lookup.corpus());
    List<Scored> scored = new ArrayList<>();
    for (int i = 0; i < documents.length; i++) {
      var scores =
          new FieldScores(
              sums[Field.WORD.ordinal()][i],
              sums[Field.SYLLABLE.ordinal()][i],
              sums[Field.PAIR.ordinal()][i]);
      scored.add(new Scored(documents[i], weights.fuse(scores), scores));
    }
    return scored;
  }
}
