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

  private final LineTable markedCharacters = new LineTable("/pinyin_dict_char.txt", ':');
  private final LineTable markedPhrases = new LineTable("/pinyin_dict_phrase.txt", ':');
  private final LineTable numberedPhrases =
      new LineTable("/data/dictionary/pinyin/pinyin.txt", '=');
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
    String marked = markedCharacters.get(character);
    return marked == null ? List.of() : parseMarked(marked, ",").stream().limit(1).toList();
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
    String numbered = numberedPhrases.get(phrase);
    List<Syllable> first = marked == null ? List.of() : parseMarked(marked, " ");
    List<Syllable> second = numbered == null ? List.of() : parse(numbered);
    if (first.size() != phrase.length()) {
      first = second;
    }
    return first.size() == phrase.length() ? mend(phrase, first, second) : Reading.NONE;
  }

  /** Rids a library's reading of tone sandhi and of slips, which are mostly wrong tones. */
  private Reading mend(String phrase, List<Syllable> listed, List<Syllable> secondOpinion) {
    List<Syllable> syllables = new ArrayList<>(listed);
    for (int i = 0; i < phrase.length(); i++) {
      String character = phrase.substring(i, i + 1);
      List<Syllable> known = ofCharacter(character);
      Syllable syllable = listed.get(i);
      if (character.equals("一") || character.equals("不")) {
        syllables.set(i, known.get(0));
      } else if (!known.contains(syllable) && syllable.tone() != Syllable.NEUTRAL) {
        boolean agreed = secondOpinion.size() > i && secondOpinion.get(i).equals(syllable);
        for (Syllable candidate : known) {
          if (candidate.base().equals(syllable.base()) && (isPolyphone(character) || !agreed)) {
            syllables.set(i, candidate);
            break;
          }
        }
      }
    }
    return new Reading(syllables, List.of());
  }

  private static List<Syllable> parse(String syllables) {
    return Arrays.stream(syllables.split(",")).map(Syllable::parse).toList();
  }

  private static List<Syllable> parseMarked(String syllables, String separator) {
    return Arrays.stream(syllables.split(separator))
        .map(Spelling::ofMarked)
        .filter(Objects::nonNull)
        .toList();
  }
}
