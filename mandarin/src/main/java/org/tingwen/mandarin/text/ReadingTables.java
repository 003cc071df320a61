package org.tingwen.mandarin.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What the dictionaries say of characters and phrases. Our tables overrule the libraries'. */
final class ReadingTables {
  /** In our table of polyphones, what follows this mark is real but rare. */
  private static final String RARE = "/";

  private final Map<String, String> markedCharacters =
      Resources.pairs("/pinyin_dict_char.txt", ':');
  private final Map<String, String> markedPhrases = Resources.pairs("/pinyin_dict_phrase.txt", ':');
  private final Map<String, String> numbered =
      Resources.pairs("/data/dictionary/pinyin/pinyin.txt", '=');
  private final Map<String, List<String>> polyphones = new HashMap<>();
  private final Map<String, List<String>> ownPhrases = new HashMap<>();

  ReadingTables() {
    for (List<String> row : Resources.rows("polyphones.txt")) {
      polyphones.put(row.get(0), row.subList(1, row.size()));
    }
    for (List<String> row : Resources.rows("word-readings.txt")) {
      ownPhrases.put(row.get(0), row.subList(1, row.size()));
    }
  }

  /** The words whose readings we give ourselves. */
  Set<String> ownWords() {
    return ownPhrases.keySet();
  }

  boolean isPolyphone(String character) {
    return polyphones.containsKey(character);
  }

  /** A character's readings in today's language, commonest first. */
  List<Syllable> ofCharacter(String character) {
    List<String> own = polyphones.get(character);
    if (own != null) {
      return own.stream().filter(field -> !field.equals(RARE)).map(Syllable::parse).toList();
    }
    // The libraries list the customary reading first, and mostly archaic ones after it.
    return Arrays.stream(markedCharacters.getOrDefault(character, "").split(","))
        .map(Spelling::ofMarked)
        .filter(Objects::nonNull)
        .limit(1)
        .toList();
  }

  /** How many of a character's readings are common enough to be guessed. */
  int commonReadings(String character) {
    List<String> own = polyphones.get(character);
    if (own == null) {
      return 1;
    }
    return own.contains(RARE) ? own.indexOf(RARE) : own.size();
  }

  /** The reading of a phrase of several characters, or {@link Reading#NONE} if none is listed. */
  Reading ofPhrase(String phrase) {
    List<String> own = ownPhrases.get(phrase);
    if (own != null) {
      return new Reading(parse(own.get(0)), own.size() > 1 ? parse(own.get(1)) : List.of());
    }
    String marked = markedPhrases.get(phrase);
    String digits = numbered.get(phrase);
    if (marked == null && digits == null) {
      return Reading.NONE;
    }
    List<Syllable> first = marked == null ? List.of() : lexical(phrase, parseMarked(marked));
    List<Syllable> second = digits == null ? List.of() : lexical(phrase, parse(digits));
    return new Reading(first.isEmpty() ? second : first, List.of());
  }

  private static List<Syllable> parse(String syllables) {
    return Arrays.stream(syllables.split(",")).map(Syllable::parse).toList();
  }

  private static List<Syllable> parseMarked(String syllables) {
    return Arrays.stream(syllables.split(" "))
        .map(Spelling::ofMarked)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Takes the tone sandhi out of a library's reading; empty if it does not fit the phrase. */
  private static List<Syllable> lexical(String phrase, List<Syllable> listed) {
    if (listed.size() != phrase.length()) {
      return List.of();
    }
    List<Syllable> syllables = new ArrayList<>(listed);
    for (int i = 0; i < phrase.length(); i++) {
      if (phrase.charAt(i) == '一') {
        syllables.set(i, new Syllable("yi", 1));
      } else if (phrase.charAt(i) == '不') {
        syllables.set(i, new Syllable("bu", 4));
      }
    }
    return syllables;
  }
}
