package org.tingwen.searcher.search;

import java.util.Locale;
import org.tingwen.indexer.story.Story;

/**
 * A story that was found, and why.
 *
 * @param score the weighted sum of {@code scores}
 * @param passage the part that matches best
 * @param summary a few clauses of the story that tell what it is about
 */
public record Hit(
    Story story,
    double score,
    FieldScores scores,
    Passage passage,
    String summary,
    Headline headline,
    Match match) {
  /** How closely a story holds the parts of a query between its spaces and punctuation. */
  public enum Match {
    /** It has each of them as it was asked for, or under an alias. */
    EXACT,
    /** It mentions each, and some only by their sound. */
    SOUND,
    /** It only shares words or syllables with them. */
    LOOSE;

    /** The name in lower case, as JSON has it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A loose hit. */
  public Hit(
      Story story,
      double score,
      FieldScores scores,
      Passage passage,
      String summary,
      Headline headline) {
    this(story, score, scores, passage, summary, headline, Match.LOOSE);
  }

  /** A loose hit without a headline. */
  public Hit(Story story, double score, FieldScores scores, Passage passage, String summary) {
    this(story, score, scores, passage, summary, Headline.NONE);
  }
}
