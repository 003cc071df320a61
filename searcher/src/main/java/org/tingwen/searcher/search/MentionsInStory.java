package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.List;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.passage.Highlighter;
import org.tingwen.searcher.passage.Layout;
import org.tingwen.searcher.passage.PassageFinder;

/** Gives the detections in one story's lattice their text, their times and their snippets. */
final class MentionsInStory {
  private final Story story;
  private final Digest digest;
  private final Layout layout;

  MentionsInStory(int document, Corpus corpus) throws IOException {
    story = corpus.snapshot().story(document);
    digest = corpus.snapshot().digest(document, story, corpus.analyzer(), sound -> false);
    layout = new Layout(story.text(), digest.analysis(), story.words());
  }

  Mention mention(Detection detection) {
    int start = digest.start(detection.firstNode());
    int end = digest.end(detection.lastNode());
    String text = story.text().substring(start, end);
    PassageFinder.Extent around =
        PassageFinder.find(layout, List.of(new Highlighter.Match(text, start, end, 1, true)));
    boolean timed = story.clip() != null;
    return new Mention(
        story,
        start,
        text,
        timed ? layout.wordAt(start).start() : null,
        timed ? layout.wordAt(end - 1).end() : null,
        detection.exact(),
        detection.probability(),
        story.text().substring(around.start(), around.end()).stripTrailing(),
        start - around.start());
  }
}
