package org.tingwen.indexer.correction;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.StoryWriter;

/** The revisions of any number of recordings, which reach the store and the index all or none. */
final class Batch {
  private final IndexFolder folder;
  private final StoryWriter writer;
  private final Map<String, Revision> byChecksum = new LinkedHashMap<>();

  Batch(IndexFolder folder, StoryWriter writer) {
    this.folder = folder;
    this.writer = writer;
  }

  /** The revision of a story's recording. */
  Revision of(Story story) throws IOException {
    Clip clip = story.clip();
    if (clip == null) {
      throw new IllegalArgumentException(story.id() + " has no audio; correct it in its own file");
    }
    Revision revision = byChecksum.get(clip.checksum());
    if (revision == null) {
      revision = new Revision(folder, writer, clip.checksum());
      byChecksum.put(clip.checksum(), revision);
    }
    return revision;
  }

  void commit() throws IOException {
    for (Revision revision : byChecksum.values()) {
      revision.writeStories();
    }
    writer.prepareCommit();
    try {
      for (Revision revision : byChecksum.values()) {
        revision.save();
      }
      writer.commit();
    } catch (IOException | RuntimeException e) {
      for (Revision revision : byChecksum.values()) {
        try {
          revision.takeBack();
        } catch (IOException also) {
          e.addSuppressed(also);
        }
      }
      throw e;
    }
  }
}
