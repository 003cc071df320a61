package org.tingwen.mandarin.sounds;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.mandarin.text.Syllable;

/**
 * A syllable as it is said rather than spelled: an INITIAL, a FINAL and a tone. The glides y and w
 * count as INITIALs, and a syllable that starts with a vowel has the empty one, a glottal onset.
 */
public record SyllableParts(String initial, String fin, int tone) {
  private static final Pattern SPELLING = Pattern.compile("(zh|ch|sh|[^aeiouv]?)([aeiouv][a-z]*)");
  private static final Set<String> PALATALS = Set.of("j", "q", "x", "y");

  /** FINALs whose pinyin is shortened or which are too rare to stand alone. */
  private static final Map<String, String> MERGED =
      Map.of(
          "iou", "iu", "uei", "ui", "uen", "un", "ueng", "eng", "o", "uo", "io", "iu", "ue", "ve");

  /** None for the few interjections without a vowel. */
  public static Optional<SyllableParts> of(Syllable syllable) {
    return of(syllable.base(), syllable.tone());
  }

  /** The same for a syllable's spelling, with any number for its tone. */
  public static Optional<SyllableParts> of(String base, int tone) {
    Matcher spelling = SPELLING.matcher(base);
    if (!spelling.matches()) {
      return Optional.empty();
    }
    String initial = spelling.group(1);
    String fin = spelling.group(2);
    if (PALATALS.contains(initial) && fin.startsWith("u")) {
      fin = "v" + fin.substring(1);
    } else if (initial.equals("y") && !fin.startsWith("i")) {
      fin = "i" + fin;
    } else if (initial.equals("w") && !fin.startsWith("u")) {
      fin = "u" + fin;
    } else if (fin.equals("i") && initial.matches("[zcs]")) {
      fin = "dental";
    } else if (fin.equals("i") && initial.matches("[zcs]h|r")) {
      fin = "retroflex";
    }
    return Optional.of(new SyllableParts(initial, MERGED.getOrDefault(fin, fin), tone));
  }
}
