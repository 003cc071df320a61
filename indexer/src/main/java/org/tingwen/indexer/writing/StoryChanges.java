package org.tingwen.indexer.writing;

import java.io.IOException;
import java.util.Map;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Story;

/** Takes changes to the stories of an index. Threads may make them at once. */
public interface StoryChanges {
  MandarinAnalyzer analyzer();

  /** The stories of the recordings that have this checksum, each with where it came from. */
  Map<Story, Origin> storiesOf(String checksum) throws IOException;

  /** Adds a story, in place of any that has its id. */
  void put(Story story, Origin origin) throws IOException;

  void remove(String id) throws IOException;
}
