package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.passage.Highlighter;
import org.tingwen.searcher.passage.Layout;
import org.tingwen.searcher.passage.PassageFinder;
import org.tingwen.searcher.passage.Prose;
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
    List<PlacedWord> words = story.words();
    Analysis analysis = analyze(story.text(), words);
    Keywords.Found found = keywords.in(lookup.lattices().read(document));
    List<Highlighter.Match> matches = matches(story.text(), analysis, found.mentions());
    Layout layout = new Layout(story.text(), analysis, words);
    PassageFinder.Extent extent = PassageFinder.find(layout, matches);
    Passage passage = Passages.best(layout, extent, matches, story.clip());
    Prose prose = Prose.opening(story, Headlines.OPENING);
    String summary = Summarizer.summarize(prose, layout, extent, analysis, lookup);
    Hit.Match match =
        found.exact() ? Hit.Match.EXACT : found.all() ? Hit.Match.SOUND : Hit.Match.LOOSE;
    return new Hit(
        story, score, scores, passage, summary, Headlines.of(story, prose, snapshot), match);
  }

  /** The story need not be in the index. */
  List<Passage.Highlight> highlights(Story story) {
    String text = story.text();
    Analysis analysis = analyze(text, story.words());
    SoundLattice lattice = snapshot.settings().sounded(story, analysis, analyzer).lattice();
    return Passages.highlights(
        matches(text, analysis, keywords.in(lattice).mentions()), 0, text.length());
  }

  private Analysis analyze(String text, List<PlacedWord> words) {
    return analyzer.analyze(text, snapshot.settings().alternatives() ? words : List.of());
  }

  /** Of the query's terms, and of the mentions of its keywords. */
  private List<Highlighter.Match> matches(
      String text, Analysis analysis, List<Detection> mentions) {
    List<Highlighter.Match> whole = new ArrayList<>();
    if (!mentions.isEmpty()) {
      SoundedText sounded = SoundedText.written(text, analysis, analyzer);
      for (Detection mention : mentions) {
        int start = sounded.start(mention.firstNode());
        int end = sounded.end(mention.lastNode());
        whole.add(
            new Highlighter.Match(
                text.substring(start, end), start, end, mentionWeight, mention.exact()));
      }
    }
    return highlighter.matches(text, analysis, whole);
  }
}
