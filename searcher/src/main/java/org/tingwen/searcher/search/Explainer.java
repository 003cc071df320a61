package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.store.Settings;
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
  /** A story's matches: the query's terms, and the mentions of its keywords. */
  private record Matched(
      Analysis analysis, List<Highlighter.Match> matches, Keywords.Found found) {}

  private final Lookup lookup;
  private final Highlighter highlighter;
  private final Keywords keywords;

  /** A mention draws the passage to itself as much as the query's heaviest term does. */
  private final double mentionWeight;

  Explainer(QueryPlan plan, List<WeightedTerm> terms, Lookup lookup) throws IOException {
    this.lookup = lookup;
    this.highlighter = new Highlighter(plan, terms);
    this.keywords = new Keywords(plan, lookup);
    this.mentionWeight = terms.stream().mapToDouble(WeightedTerm::fusedWeight).max().orElse(0);
  }

  Hit hit(Story story, double score, FieldScores scores) throws IOException {
    List<PlacedWord> words = story.words();
    Matched matched = match(story, words);
    Layout layout = new Layout(story.text(), matched.analysis, words);
    PassageFinder.Extent extent = PassageFinder.find(layout, matched.matches);
    Passage passage = Passages.best(layout, extent, matched.matches, story.clip());
    Prose prose = Prose.opening(story, Headlines.OPENING);
    String summary = Summarizer.summarize(prose, layout, extent, matched.analysis, lookup);
    Headline headline = Headlines.of(story, prose, lookup.corpus().snapshot());
    Hit.Match match =
        matched.found.exact()
            ? Hit.Match.EXACT
            : matched.found.all() ? Hit.Match.SOUND : Hit.Match.LOOSE;
    return new Hit(story, score, scores, passage, summary, headline, match);
  }

  List<Passage.Highlight> highlights(Story story) {
    return Passages.highlights(match(story, story.words()).matches, 0, story.text().length());
  }

  private Matched match(Story story, List<PlacedWord> words) {
    Settings settings = lookup.corpus().snapshot().settings();
    MandarinAnalyzer analyzer = lookup.corpus().analyzer();
    Analysis analysis = analyzer.analyze(story.text(), settings.alternatives() ? words : List.of());
    SoundedText sounded = settings.sounded(story, analysis, analyzer);
    Keywords.Found found = keywords.in(sounded.lattice());
    List<Highlighter.Match> mentions = new ArrayList<>();
    for (Detection mention : found.mentions()) {
      int start = sounded.start(mention.firstNode());
      int end = sounded.end(mention.lastNode());
      String text = story.text().substring(start, end);
      mentions.add(new Highlighter.Match(text, start, end, mentionWeight, mention.exact()));
    }
    return new Matched(analysis, highlighter.matches(story.text(), analysis, mentions), found);
  }
}
