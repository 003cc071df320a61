package org.tingwen.mandarin.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The syllables that pinyin can spell, and its tone marks. */
final class Spelling {
  private static final Set<String> BASES =
      Resources.rows("syllables.txt").stream()
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());
  private static final String VOWELS = "aeiouv";
  private static final String MARKED = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ";

  /** Letters that are typed or printed for others, and what each stands for. */
  private static final String LOOKALIKES = "üɑɡăĕĭŏŭ";

  private static final String MEANT = "vagǎěǐǒǔ";
  private static final int MARKS = 4;

  private Spelling() {}

  static Set<String> bases() {
    return BASES;
  }

  /** The tone that a letter's mark gives, or 0 if it has none. */
  static int tone(char letter) {
    return MARKED.indexOf(meant(letter)) % MARKS + 1;
  }

  /** A letter without its tone mark, and v for ü. */
  static char plain(char letter) {
    int marked = MARKED.indexOf(meant(letter));
    return marked < 0 ? meant(letter) : VOWELS.charAt(marked / MARKS);
  }

  private static char meant(char letter) {
    int lookalike = LOOKALIKES.indexOf(letter);
    return lookalike < 0 ? letter : MEANT.charAt(lookalike);
  }

  /** Reads a dictionary's syllable, such as lǜ; null for grunts such as ńg. */
  static @Nullable Syllable ofMarked(String marked) {
    char[] base = marked.toCharArray();
    int tone = 0;
    for (int i = 0; i < base.length; i++) {
      tone = Math.max(tone, tone(base[i]));
      base[i] = plain(base[i]);
    }
    String plain = new String(base);
    return BASES.contains(plain) ? new Syllable(plain, tone == 0 ? Syllable.NEUTRAL : tone) : null;
  }
}
