package org.tingwen.searcher.search;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.digest.Prose;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.items.Headliner;

/** Makes a story's {@link Headline}, and finds out whether it is needed. */
final class Headlines {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*#)(\\d{1,9})");

  private Headlines() {}

  static Headline of(Story story, Snapshot snapshot) throws IOException {
    var headliner = new Headliner(Prose.opening(story, Digest.OPENING).readable().text());
    return of(story, headliner.headline(), headliner.keywords(), snapshot);
  }

  static Headline of(Story story, String text, List<String> keywords, Snapshot snapshot)
      throws IOException {
    return new Headline(text, keywords, !text.isEmpty() && !hasOwnTitle(story, snapshot));
  }

  /** A title that the recording's story before or after has too is the programme's. */
  private static boolean hasOwnTitle(Story story, Snapshot snapshot) throws IOException {
    String title = story.title();
    Matcher id = NUMBERED.matcher(story.id());
    if (title == null || story.replacedTitle() != null || story.clip() == null || !id.matches()) {
      return title != null;
    }
    int number = Integer.parseInt(id.group(2));
    for (int neighbour : new int[] {number - 1, number + 1}) {
      OptionalInt document = snapshot.find(id.group(1) + neighbour);
      if (document.isPresent()
          && title.equals(snapshot.story(document.getAsInt()).asListed().title())) {
        return false;
      }
    }
    return true;
  }
}
