package org.tingwen.indexer.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Story;

/** Sets the stories that the index had against those that a run finds in the archive. */
final class Ledger {
  private final Map<String, Origin> before;
  private final Map<String, List<String>> idsBySource = new HashMap<>();

  /** The file of each story that the archive is now known to hold, by id. */
  private final Map<String, String> found = new HashMap<>();

  private int added;
  private int updated;

  Ledger(Map<String, Origin> before) {
    this.before = before;
    before.forEach(
        (id, origin) ->
            idsBySource.computeIfAbsent(origin.source(), unused -> new ArrayList<>(1)).add(id));
  }

  boolean hasStoriesOf(String source) {
    return idsBySource.containsKey(source);
  }

  /** Takes the stories that were made from just this as found, and tells if there are any. */
  boolean keep(Origin origin) {
    List<String> current =
        idsBySource.getOrDefault(origin.source(), List.of()).stream()
            .filter(id -> isCurrent(id, origin))
            .toList();
    current.forEach(id -> found.put(id, origin.source()));
    return !current.isEmpty();
  }

  boolean isCurrent(String id, Origin origin) {
    return origin.equals(before.get(id));
  }

  /**
   * Takes stories as found.
   *
   * @throws IllegalArgumentException if one has the id of a story found earlier
   */
  void claim(List<Story> stories, String source) {
    for (Story story : stories) {
      String holder = found.get(story.id());
      if (holder != null) {
        throw new IllegalArgumentException(
            "the id " + story.id() + " is already used in " + holder);
      }
    }
    stories.forEach(story -> found.put(story.id(), source));
  }

  void countWritten(String id) {
    if (before.containsKey(id)) {
      updated++;
    } else {
      added++;
    }
  }

  /** The ids that were not found again, but for those of the files to be spared. */
  List<String> vanished(Predicate<String> spared) {
    return before.entrySet().stream()
        .filter(story -> !found.containsKey(story.getKey()))
        .filter(story -> !spared.test(story.getValue().source()))
        .map(Map.Entry::getKey)
        .toList();
  }

  int storiesBefore() {
    return before.size();
  }

  int added() {
    return added;
  }

  int updated() {
    return updated;
  }
}
