package org.tingwen.indexer.store;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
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
 * How the stories of a commit were made.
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

  public Settings withAddedWords(List<String> words) {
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

  /** A story's terms, as the index has them. */
  public Analysis analysis(Story story, MandarinAnalyzer analyzer) {
    return analyzer.analyze(story.text(), alternatives ? story.words() : List.of());
  }

  /** A story's sounds, as the index keeps them. */
  public SoundedText sounded(Story story, Analysis analysis, MandarinAnalyzer analyzer) {
    return SoundedText.of(story.text(), analysis, story.words(), alternatives, analyzer);
  }

  /**
   * Whether stories have the same terms under both settings, but for those with a new or added
   * word.
   */
  public boolean analyzesLike(Settings other) {
    return userWords.equals(other.userWords) && alternatives == other.alternatives;
  }

  /** The new and added words that only one of two settings has, or that they read differently. */
  public List<String> wordsUnlike(Settings other) {
    return Stream.concat(unshared(newWords, other.newWords), unshared(addedWords, other.addedWords))
        .map(Mandarin::wordOf)
        .distinct()
        .toList();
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
