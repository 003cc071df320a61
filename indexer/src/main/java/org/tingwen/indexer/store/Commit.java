package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/**
 * What a commit of the Lucene index records beside its stories.
 *
 * @param revision goes up by one for each story that is written or removed; 0 in an older format
 */
public record Commit(Settings settings, long revision) {
  /**
   * Of the Lucene documents and the terms in them. The first had no new words and no models. The
   * second counted samples for its times, and did not record which corrections a story had. The
   * third had no lattices, slots, spellings, aliases or positions in titles. The fourth had no
   * serials or digests, and wrote every story's lengths anew with each commit.
   */
  private static final int VERSION = 5;

  /** The last commit, if there is one. */
  public static Optional<Commit> latest(IndexFolder folder) throws IOException {
    try (Directory directory = FSDirectory.open(folder.lucene())) {
      return DirectoryReader.indexExists(directory)
          ? Optional.of(read(folder, segments(folder, directory).getUserData()))
          : Optional.empty();
    }
  }

  static SegmentInfos segments(IndexFolder folder, Directory directory) throws IOException {
    try {
      return SegmentInfos.readLatestCommit(directory);
    } catch (IndexNotFoundException e) {
      throw folder.missing();
    } catch (IndexFormatTooNewException e) {
      throw new IOException(folder.lucene() + " needs a newer Tingwen", e);
    } catch (CorruptIndexException | IndexFormatTooOldException e) {
      throw folder.damaged(e);
    }
  }

  static Commit read(IndexFolder folder, Map<String, String> data) throws IOException {
    String version = data.getOrDefault("version", "");
    if (!version.matches("\\d{1,9}")) {
      throw folder.damaged(new IOException("the commit has no version"));
    }
    IndexFolder.requireReadable(folder.lucene(), Integer.parseInt(version), VERSION);
    return new Commit(
        new Settings(
            Path.of(data.getOrDefault("archive", "")),
            data.getOrDefault("userWords", "").lines().toList(),
            data.getOrDefault("newWords", "").lines().toList(),
            data.getOrDefault("aliases", "").lines().toList(),
            Boolean.parseBoolean(data.get("alternatives")),
            data.getOrDefault("addedWords", "").lines().toList()),
        Long.parseLong(data.getOrDefault("revision", "0")));
  }

  public Map<String, String> toUserData() {
    return Map.of(
        "version", String.valueOf(VERSION),
        "revision", String.valueOf(revision),
        "archive", settings.archive().toString(),
        "userWords", String.join("\n", settings.userWords()),
        "newWords", String.join("\n", settings.newWords()),
        "aliases", String.join("\n", settings.aliases()),
        "addedWords", String.join("\n", settings.addedWords()),
        "alternatives", String.valueOf(settings.alternatives()));
  }
}
