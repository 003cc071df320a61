package org.tingwen.searcher.browse;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;

/**
 * A whole recording.
 *
 * @param recording its path under the archive
 * @param stories one or more, in the order in which they are heard; their clips have no words or
 *     turns
 */
public record Programme(String recording, List<Story> stories) {
  /**
   * The title that the archive gives the whole. An older index has it only in the stories that
   * share it.
   */
  public @Nullable String title() {
    List<String> titles =
        stories.stream()
            .map(story -> story.programme() == null ? story.asListed().title() : story.programme())
            .filter(Objects::nonNull)
            .toList();
    return titles.stream()
        .filter(title -> stories.size() == 1 || Collections.frequency(titles, title) > 1)
        .findFirst()
        .orElse(null);
  }

  public Clip firstClip() {
    return Objects.requireNonNull(stories.get(0).clip());
  }

  /** The second at which the last story ends. */
  public double end() {
    return stories.stream()
        .map(Story::clip)
        .filter(Objects::nonNull)
        .mapToDouble(Clip::end)
        .max()
        .orElseThrow();
  }
}
