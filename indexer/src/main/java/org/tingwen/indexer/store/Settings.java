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
 * @param addedWords the user words that editors have added, which a new list of user words leaves
 */
public record Settings(
    Path archive,
    List<String> userWords,
    List<String> newWords,
    List<String> aliases,
    boolean alternatives,
    List<String> addedWords) {
  /**
   * Of the Lucene documents and the terms in them. The first had no new words and no models. The
   * second counted samples for its times, and did not record which corrections a story had. The
   * third had no lattices, slots, spellings, aliases or positions in titles.
   */
  private static final int VERSION = 4;

  public Settings {
    userWords = List.copyOf(userWords);
    newWords = List.copyOf(newWords);
    aliases = List.copyOf(aliases);
    addedWords = List.copyOf(addedWords);
  }

  /** Without the added words, which a writer reads for itself. */
  public Settings(
      Path archive,
      List<String> userWords,
      List<String> newWords,
      List<String> aliases,
      boolean alternatives) {
    this(archive, userWords, newWords, aliases, alternatives, List.of());
  }

  public Settings withNewWords(List<String> lines) {
    return new Settings(archive, userWords, lines, aliases, alternatives, addedWords);
  }

  Settings withAddedWords(List<String> words) {
    return new Settings(archive, userWords, newWords, aliases, alternatives, words);
  }

  /** Those that were added, and then those that were given, whose readings so prevail. */
  public List<String> allUserWords() {
    return Stream.concat(addedWords.stream(), userWords.stream()).toList();
  }

  /** The analyzer for stories and queries. A new word that holds a user's word is left out. */
  public MandarinAnalyzer analyzer() {
    Set<String> own = allUserWords().stream().map(Mandarin::wordOf).collect(Collectors.toSet());
    List<String> kept =
        own.isEmpty()
            ? newWords
            : newWords.stream().filter(line -> !holdsAny(Mandarin.wordOf(line), own)).toList();
    return new MandarinAnalyzer(
        Mandarin.standard().withNewWords(kept).withUserWords(allUserWords()));
  }

  /** A story's sounds, as the index keeps them. */
  public SoundedText sounded(Story story, Analysis analysis, MandarinAnalyzer analyzer) {
    return SoundedText.of(story.text(), analysis, story.words(), alternatives, analyzer);
  }

  /**
   * Whether stories have the same terms under both settings, but for those with a new or added
   * word.
   */
  boolean analyzesLike(Settings other) {
    return userWords.equals(other.userWords) && alternatives == other.alternatives;
  }

  /** The new and added words that only one of two settings has, or that they read differently. */
  List<String> wordsUnlike(Settings other) {
    return Stream.concat(unshared(newWords, other.newWords), unshared(addedWords, other.addedWords))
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
        Boolean.parseBoolean(commit.get("alternatives")),
        commit.getOrDefault("addedWords", "").lines().toList());
  }

  Map<String, String> toCommitData() {
    return Map.of(
        "version", String.valueOf(VERSION),
        "archive", archive.toString(),
        "userWords", String.join("\n", userWords),
        "newWords", String.join("\n", newWords),
        "aliases", String.join("\n", aliases),
        "addedWords", String.join("\n", addedWords),
        "alternatives", String.valueOf(alternatives));
  }

  private static Stream<String> unshared(List<String> some, List<String> others) {
    Set<String> shared = new HashSet<>(some);
    shared.retainAll(new HashSet<>(others));
    return Stream.concat(some.stream(), others.stream()).filter(line -> !shared.contains(line));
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
