package org.tingwen.indexer.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A scale at which text is indexed, and the Lucene field that holds it. */
public enum Field {
  /** Normalized words; a number is its value, however it was written. */
  WORD,
  /** Toneless pinyin, with v for ü. */
  SYLLABLE,
  /** Two neighbouring syllables, as in {@code bei_jing}. */
  PAIR;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The term of {@link #PAIR} for two syllables. */
  public static String pair(String first, String second) {
    return first + '_' + second;
  }

  /** The two syllables of a term of {@link #PAIR}. */
  public static List<String> syllablesOf(String pair) {
    int joint = pair.indexOf('_');
    return List.of(pair.substring(0, joint), pair.substring(joint + 1));
  }

  /** The field of this name; words for any other name. */
  static Field labelled(String label) {
    return Arrays.stream(values())
        .filter(field -> field.label.equals(label))
        .findFirst()
        .orElse(WORD);
  }

  /** The name in Lucene and in JSON. */
  public String label() {
    return label;
  }
}
