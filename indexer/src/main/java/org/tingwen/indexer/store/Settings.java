package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.text.Mandarin;

/**
 * What a commit records about how it was made.
 *
 * @param archive the folder that the paths of recordings are relative to
 * @param userWords the analyzer's extra words, which searches must use too
 * @param newWords more of them, from the models that have recognized for this index
 * @param aliases the archive's own lines of {@link Aliases}
 * @param alternatives whether the recognizer's alternatives are indexed
 */
public record Settings(
    Path archive,
    List<String> userWords,
    List<String> newWords,
    List<String> aliases,
    boolean alternatives) {
  /**
   * Of the Lucene documents and the terms in them. The first had no new words and no models. The
   * second counted samples for its times, and did not record which corrections a story had. The
   * third had no lattices, spellings, aliases or positions in titles.
   */
  private static final int VERSION = 4;

  public Settings {
    userWords = List.copyOf(userWords);
    newWords = List.copyOf(newWords);
    aliases = List.copyOf(aliases);
  }

  public Settings withNewWords(List<String> lines) {
    return new Settings(archive, userWords, lines, aliases, alternatives);
  }

  /** The analyzer for stories and queries. A new word that holds a user's word is left out. */
  public MandarinAnalyzer analyzer() {
    Set<String> own = userWords.stream().map(Mandarin::wordOf).collect(Collectors.toSet());
    List<String> kept =
        own.isEmpty()
            ? newWords
            : newWords.stream().filter(line -> !holdsAny(Mandarin.wordOf(line), own)).toList();
    return new MandarinAnalyzer(Mandarin.standard().withNewWords(kept).withUserWords(userWords));
  }

  /** A story's sounds, as the index keeps them. */
  public SoundedText sounded(Story story, Analysis analysis, MandarinAnalyzer analyzer) {
    return SoundedText.of(story.text(), analysis, story.words(), alternatives, analyzer);
  }

  /** Whether stories have the same terms under both settings, but for those with a new word. */
  boolean analyzesLike(Settings other) {
    return userWords.equals(other.userWords) && alternatives == other.alternatives;
  }

  /** The new words that only one of the two settings has, or that they read differently. */
  List<String> newWordsUnlike(Settings other) {
    Set<String> shared = new HashSet<>(newWords);
    shared.retainAll(new HashSet<>(other.newWords));
    return Stream.concat(newWords.stream(), other.newWords.stream())
        .filter(line -> !shared.contains(line))
        .map(Mandarin::wordOf)
        .distinct()
        .toList();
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
        commit.getOrDefault("newWords", "").lines().toList(),
        commit.getOrDefault("aliases", "").lines().toList(),
        Boolean.parseBoolean(commit.get("alternatives")));
  }

  Map<String, String> toCommitData() {
    return Map.of(
        "version", String.valueOf(VERSION),
        "archive", archive.toString(),
        "userWords", String.join("\n", userWords),
        "newWords", String.join("\n", newWords),
        "aliases", String.join("\n", aliases),
        "alternatives", String.valueOf(alternatives));
  }

  private static boolean holdsAny(String word, Set<String> parts) {
    for (int start = 0; start < word.length(); start++) {
      for (int end = start + 1; end <= word.length(); end++) {
        if (parts.contains(word.substring(start, end))) {
          return true;
        }
      }
    }
    return false;
  }
}
