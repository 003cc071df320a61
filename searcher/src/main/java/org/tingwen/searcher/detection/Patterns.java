package org.tingwen.searcher.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.Sound;
import org.tingwen.indexer.lattice.SoundedWord;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.mandarin.sounds.LetterNames;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Pinyin;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.searcher.detection.SoundPattern.Unit;

/**
 * The ways in which a name may stand in a transcript: as it is written, with its numbers by value
 * and as they are said, with its acronyms spelled out, and with its pinyin read.
 */
public final class Patterns {
  private static final int MOST_PATTERNS = 12;
  private static final int MOST_PINYIN_READINGS = 2;
  private static final Pattern CAPITALS = Pattern.compile("[A-Z]{1,6}");
  private static final Pattern FEW_LETTERS = Pattern.compile("[a-z]{1,4}");
  private static final Pattern DIGIT_BY_DIGIT = Pattern.compile("[零一二三四五六七八九]{3,}");

  /**
   * One way for some words.
   *
   * @param rank the sum, over the words, of how many of their ways are likelier
   */
  private record Way(List<Unit> units, boolean literal, int rank) {
    Way then(Way next, int nextRank) {
      return new Way(
          Stream.concat(units.stream(), next.units.stream()).toList(),
          literal && next.literal,
          rank + next.rank + nextRank);
    }
  }

  private static final Way EMPTY = new Way(List.of(), true, 0);

  private final MandarinAnalyzer analyzer;

  public Patterns(MandarinAnalyzer analyzer) {
    this.analyzer = analyzer;
  }

  /**
   * The patterns of a name, the one as written first; none if it has no words.
   *
   * @param literal whether the name as written is an exact mention of what was asked for
   */
  public List<SoundPattern> of(String name, boolean literal) {
    return of(name, literal, false);
  }

  /** Those of the patterns that are the name as written, and which allow no error. */
  public List<SoundPattern> verbatim(String name) {
    return of(name, true, true).stream().filter(SoundPattern::isLiteral).toList();
  }

  private List<SoundPattern> of(String name, boolean literal, boolean verbatim) {
    List<SoundedWord> words = words(name);
    NormalizedText normalized = NormalizedText.of(name);
    List<Way> ways = List.of(EMPTY);
    int done = 0;
    for (Pinyin.Run run : Pinyin.find(normalized.text())) {
      int start = normalized.originalStart(run.start());
      int end = normalized.originalEnd(run.end());
      if (!CAPITALS.matcher(name).region(start, end).matches()) {
        ways = product(ways, written(name, between(words, done, start)));
        ways = product(ways, pinyin(run, between(words, start, end), name));
        done = end;
      }
    }
    var whole =
        new SoundPattern.Name(
            words.stream().mapToDouble(SoundedWord::cost).sum(),
            words.stream().allMatch(word -> word.sounds().size() > 1));
    return product(ways, written(name, between(words, done, name.length()))).stream()
        .filter(way -> way.units.size() > (way.literal ? 0 : 1))
        .map(way -> new SoundPattern(way.units, literal && way.literal, verbatim, whole))
        .toList();
  }

  private List<SoundedWord> words(String text) {
    return SoundedWord.allOf(text, analyzer.analyze(text), analyzer.mandarin());
  }

  private static List<SoundedWord> between(List<SoundedWord> words, int start, int end) {
    return words.stream().filter(word -> word.start() >= start && word.start() < end).toList();
  }

  private static List<Way> product(List<Way> firsts, List<Way> seconds) {
    List<Way> ways = new ArrayList<>();
    for (Way first : firsts) {
      for (int i = 0; i < seconds.size(); i++) {
        ways.add(first.then(seconds.get(i), i));
      }
    }
    ways.sort(Comparator.comparingInt(Way::rank));
    return ways.subList(0, Math.min(ways.size(), MOST_PATTERNS));
  }

  private List<Way> written(String name, List<SoundedWord> words) {
    List<Way> ways = List.of(EMPTY);
    for (SoundedWord word : words) {
      String typed = name.substring(word.start(), word.end());
      ways =
          product(
              ways,
              switch (word.kind()) {
                case CHARACTERS -> List.of(characters(word));
                case NUMBER -> number(word.equivalent(), word.sounds(), typed);
                case LETTERS -> letters(word.sounds(), typed);
              });
    }
    return ways;
  }

  private Way characters(SoundedWord word) {
    List<Unit> units = new ArrayList<>();
    for (int i = 0; i < word.sounds().size(); i++) {
      Sound sound = word.sounds().get(i);
      Set<Integer> syllables = new LinkedHashSet<>(List.of(sound.syllable()));
      if (!word.equivalent().isEmpty()) {
        syllables.add(word.equivalent().get(i).syllable());
      }
      List<Integer> readings = List.copyOf(syllables);
      for (List<Syllable> other : analyzer.mandarin().readings(String.valueOf(sound.character()))) {
        syllables.add(SyllableCodes.of(other.get(0).base()));
      }
      units.add(new Unit(sound, readings, List.copyOf(syllables), false));
    }
    return new Way(units, true, 0);
  }

  private List<Way> number(List<Sound> value, List<Sound> asRead, String typed) {
    Set<String> spoken = new LinkedHashSet<>();
    String normalized = NormalizedText.of(typed).text();
    for (Numbers.Span number : Numbers.find(normalized)) {
      if (number.end() - number.start() == normalized.length()) {
        spoken.addAll(number.spoken());
      }
    }
    List.copyOf(spoken).stream()
        .filter(DIGIT_BY_DIGIT.asMatchPredicate())
        .forEach(digits -> spoken.add(digits.replace('一', '幺')));
    List<Way> ways = new ArrayList<>(List.of(way(value, true, true)));
    for (String said : spoken) {
      ways.add(
          way(words(said).stream().flatMap(word -> word.sounds().stream()).toList(), true, true));
    }
    if (spoken.isEmpty() && !asRead.isEmpty()) {
      ways.add(way(asRead, true, true));
    }
    return ways;
  }

  private List<Way> letters(List<Sound> letters, String typed) {
    String run =
        letters.stream().map(one -> String.valueOf(one.character())).collect(Collectors.joining());
    if (Character.isDigit(run.charAt(0))) {
      return number(letters, List.of(), run);
    }
    List<Way> ways = new ArrayList<>(List.of(way(letters, true, true)));
    if (CAPITALS.matcher(typed).matches() || FEW_LETTERS.matcher(run).matches()) {
      Arrays.stream(LetterNames.values())
          .map(names -> spelledOut(run, names))
          .distinct()
          .forEach(sounds -> ways.add(way(sounds, false, false)));
    }
    return ways;
  }

  /** Letters are said in no fixed tone. */
  private static List<Sound> spelledOut(String letters, LetterNames names) {
    return letters
        .chars()
        .mapToObj(letter -> names.of((char) letter))
        .flatMap(List::stream)
        .map(syllable -> Sound.of(Sound.UNWRITTEN, syllable.base(), 0))
        .toList();
  }

  private List<Way> pinyin(Pinyin.Run run, List<SoundedWord> words, String name) {
    List<Way> ways = new ArrayList<>(written(name, words).subList(0, 1));
    run.readings().stream()
        .limit(MOST_PINYIN_READINGS)
        .map(all -> all.stream().map(one -> Sound.of(Sound.ANY, one.base(), one.tone())).toList())
        .forEach(sounds -> ways.add(way(sounds, false, false)));
    return ways;
  }

  private static Way way(List<Sound> sounds, boolean fixed, boolean literal) {
    List<Unit> units = new ArrayList<>();
    for (Sound sound : sounds) {
      List<Integer> readings =
          sound.syllable() == SyllableCodes.NONE ? List.of() : List.of(sound.syllable());
      units.add(new Unit(sound, readings, readings, fixed));
    }
    return new Way(units, literal, 0);
  }
}
