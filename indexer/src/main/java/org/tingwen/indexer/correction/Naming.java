package org.tingwen.indexer.correction;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tingwen.indexer.store.CorrectionStore.Name;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Turn;

/**
 * Finds the story or the speaker that a name was given to. It goes by time, since a new cut or
 * another model numbers them anew.
 */
public final class Naming {
  private Naming() {}

  /** The stories of one recording, under the titles that editors gave them. */
  public static List<Story> titled(List<Story> stories, List<Name> titles) {
    Map<String, String> names = byBearer(titles, title -> storyOf(title, stories));
    return stories.stream()
        .map(Story::asListed)
        .map(story -> names.containsKey(story.id()) ? story.renamed(names.get(story.id())) : story)
        .toList();
  }

  /** The names of a recording's speakers, by their labels in its stories. */
  public static Map<String, String> speakers(List<Story> stories, List<Name> names) {
    return byBearer(names, name -> speakerOf(name, stories));
  }

  /** The story's id. */
  static Optional<String> storyOf(Name title, List<Story> stories) {
    return fittest(
            stories.stream(),
            story -> story.clip() == null ? 0 : title.fit(story.clip().start(), story.clip().end()))
        .map(Story::id);
  }

  /** The speaker's label. */
  static Optional<String> speakerOf(Name name, List<Story> stories) {
    return fittest(
            stories.stream().flatMap(story -> story.turns().stream()),
            turn -> name.fit(turn.start(), turn.end()))
        .map(Turn::speaker);
  }

  private static <T> Optional<T> fittest(Stream<T> candidates, ToDoubleFunction<T> fit) {
    return candidates
        .filter(one -> fit.applyAsDouble(one) > 0)
        .max(Comparator.comparingDouble(fit));
  }

  /** Of two names that now have one bearer, the later holds. */
  private static Map<String, String> byBearer(
      List<Name> names, Function<Name, Optional<String>> bearer) {
    Map<String, String> found = new TreeMap<>();
    names.forEach(name -> bearer.apply(name).ifPresent(key -> found.put(key, name.name())));
    return found;
  }
}
