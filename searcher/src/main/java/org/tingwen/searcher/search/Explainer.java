package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.passage.Highlighter;
import org.tingwen.searcher.passage.Layout;
import org.tingwen.searcher.passage.PassageFinder;
import org.tingwen.searcher.passage.Summarizer;
import org.tingwen.searcher.query.Keywords;
import org.tingwen.searcher.query.QueryPlan;
import org.tingwen.searcher.ranking.WeightedTerm;

/** Shows why stories were found for a query: their matches, passages and summaries. */
final class Explainer {
  private final Lookup lookup;
  private final Snapshot snapshot;
  private final MandarinAnalyzer analyzer;
  private final Highlighter highlighter;
  private final Keywords keywords;

  /** A mention draws the passage to itself as much as the query's heaviest term does. */
  private final double mentionWeight;

  Explainer(QueryPlan plan, List<WeightedTerm> terms, Keywords keywords, Lookup lookup) {
    this.lookup = lookup;
    this.snapshot = lookup.corpus().snapshot();
    this.analyzer = lookup.corpus().analyzer();
    this.highlighter = new Highlighter(plan, terms);
    this.keywords = keywords;
    this.mentionWeight = terms.stream().mapToDouble(WeightedTerm::fusedWeight).max().orElse(0);
  }

  Hit hit(int document, double score, FieldScores scores) throws IOException {
    Story story = snapshot.story(document);
    Digest digest = snapshot.digest(document, story, analyzer, highlighter::mayWant);
    Keywords.Found found = keywords.in(document);
    List<Highlighter.Match> matches = matches(story.text(), digest, found.mentions());
    Layout layout = new Layout(story.text(), digest.analysis(), story.words());
    PassageFinder.Extent extent = PassageFinder.find(layout, matches);
    Passage passage = Passages.best(layout, extent, matches, story.clip());
    String summary = Summarizer.summarize(digest, layout, extent, lookup);
    Headline headline = Headlines.of(story, digest.headline(), digest.keywords(), snapshot);
    Hit.Match match =
        found.exact() ? Hit.Match.EXACT : found.all() ? Hit.Match.SOUND : Hit.Match.LOOSE;
    return new Hit(story, score, scores, passage, summary, headline, match);
  }

  /** The story need not be in the index. */
  List<Passage.Highlight> highlights(Story story) {
    Analysis analysis = snapshot.settings().analysis(story, analyzer);
    SoundedText sounded = snapshot.settings().sounded(story, analysis, analyzer);
    List<Detection> mentions = keywords.in(sounded.lattice()).mentions();
    return Passages.highlights(
        matches(story.text(), Digest.of(story, analysis, sounded), mentions),
        0,
        story.text().length());
  }

  /** Of the query's terms, and of the mentions of its keywords. */
  private List<Highlighter.Match> matches(String text, Digest digest, List<Detection> mentions) {
    List<Highlighter.Match> whole = new ArrayList<>();
    for (Detection mention : mentions) {
      int start = digest.start(mention.firstNode());
      int end = digest.end(mention.lastNode());
      whole.add(
          new Highlighter.Match(
              text.substring(start, end), start, end, mentionWeight, mention.exact()));
    }
    return highlighter.matches(text, digest.analysis(), whole);
  }
}
