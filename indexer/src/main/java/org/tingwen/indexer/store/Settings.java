package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a commit records about how it was made.
 *
 * @param archive the folder that the paths of recordings are relative to
 * @param userWords the analyzer's extra words, which searches must use too
 * @param alternatives whether the recognizer's alternatives are indexed
 */
public record Settings(Path archive, List<String> userWords, boolean alternatives) {
  /** Of the Lucene documents and the terms in them. */
  private static final int VERSION = 1;

  public Settings {
    userWords = List.copyOf(userWords);
  }

  /** Whether a story has the same terms under both settings. */
  public boolean analyzesLike(Settings other) {
    return userWords.equals(other.userWords) && alternatives == other.alternatives;
  }

  static Settings read(IndexFolder folder, Map<String, String> commit) throws IOException {
    String version = commit.getOrDefault("version", "");
    if (!version.matches("\\d{1,9}")) {
      throw folder.damaged(new IOException("the commit has no version"));
    }
    IndexFolder.requireReadable(folder.lucene(), Integer.parseInt(version), VERSION);
    return new Settings(
        Path.of(commit.getOrDefault("archive", "")),
        commit.getOrDefault("userWords", "").lines().toList(),
        Boolean.parseBoolean(commit.get("alternatives")));
  }

  Map<String, String> toCommitData() {
    return Map.of(
        "version", String.valueOf(VERSION),
        "archive", archive.toString(),
        "userWords", String.join("\n", userWords),
        "alternatives", String.valueOf(alternatives));
  }
}
