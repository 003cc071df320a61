package org.tingwen.indexer.lattice;

/**
 * A syllable, or one letter or digit, at a place in a text.
 *
 * @param character as it is normalized; for one beyond 16 bits, its last half
 * @param syllable one of the {@link SyllableCodes}
 * @param tone from 1 to 5, or 0 if it is not known
 */
public record Sound(char character, int syllable, int tone, int start, int end) {
  /** The character of a sound that may be written in any way, such as one typed in pinyin. */
  public static final char ANY = 0;

  /** The character of a sound that has none of its own, such as the shi of 28. */
  public static final char UNWRITTEN = 1;

  /** A sound that is in no text. */
  public static Sound of(char character, String base, int tone) {
    return new Sound(character, SyllableCodes.of(base), tone, 0, 0);
  }
}
