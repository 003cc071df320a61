package org.tingwen.indexer.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Story;

/** Sets the stories that the index had against those that a run finds in the archive. */
final class StoryDiff {
  private final Map<String, Origin> before;
  private final Map<String, List<String>> idsBySource = new HashMap<>();

  /** The file of each story that the archive is now known to hold, by id. */
  private final Map<String, String> found = new HashMap<>();

  private int added;
  private int updated;

  StoryDiff(Map<String, Origin> before) {
    this.before = before;
    before.forEach(
        (id, origin) ->
            idsBySource.computeIfAbsent(origin.source(), unused -> new ArrayList<>(1)).add(id));
  }

  boolean hasStoriesOf(String source) {
    return idsBySource.containsKey(source);
  }

  /** The origins of the stories that were made from a recording as it is now. */
  Set<Origin> originsOf(Recording recording) {
    return currentIds(recording).stream().map(before::get).collect(Collectors.toSet());
  }

  /** Takes those stories as found. */
  void keep(Recording recording) {
    currentIds(recording).forEach(id -> found.put(id, recording.file().name()));
  }

  boolean isCurrent(String id, String source, long stamp) {
    Origin origin = before.get(id);
    return origin != null && origin.source().equals(source) && origin.stamp() == stamp;
  }

  boolean wasOnLine(String id, int line) {
    Origin origin = before.get(id);
    return origin != null && origin.line() == line;
  }

  /** The ids that a file had, and that no story found so far has. */
  List<String> leftOver(String source) {
    return idsOf(source).stream().filter(id -> !found.containsKey(id)).toList();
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

  /** Takes back the finding and the writing of some stories. */
  void retract(List<String> ids) {
    for (String id : ids) {
      found.remove(id);
      updated -= before.containsKey(id) ? 1 : 0;
      added -= before.containsKey(id) ? 0 : 1;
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

  private List<String> idsOf(String source) {
    return idsBySource.getOrDefault(source, List.of());
  }

  private List<String> currentIds(Recording recording) {
    String source = recording.file().name();
    long stamp = recording.stamp();
    return idsOf(source).stream().filter(id -> isCurrent(id, source, stamp)).toList();
  }
}
