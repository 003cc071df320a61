package org.tingwen.indexer.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Views of a text that do not depend on how it is cut into words. */
@API(status = API.Status.INTERNAL)
public final class Characters {
  private Characters() {}

  /** Each Han character, and each run of other letters and digits, of a normalized text. */
  public static List<String> of(String normalized) {
    List<String> units = new ArrayList<>(normalized.length());
    int start = 0;
    while (start < normalized.length()) {
      int first = normalized.codePointAt(start);
      int end = start + Character.charCount(first);
      while (isSpelled(first)
          && end < normalized.length()
          && end - start < MandarinAnalyzer.MAX_TERM_LENGTH
          && isSpelled(normalized.codePointAt(end))) {
        end += Character.charCount(normalized.codePointAt(end));
      }
      if (Character.isIdeographic(first) || isSpelled(first)) {
        units.add(normalized.substring(start, end));
      }
      start = end;
    }
    return units;
  }

  /** The two-character parts of a longer Han word: 北京 and 京市 for 北京市. */
  public static List<String> partsOf(String word) {
    if (word.length() < 3 || !word.chars().allMatch(Character::isIdeographic)) {
      return List.of();
    }
    return IntStream.range(1, word.length()).mapToObj(i -> word.substring(i - 1, i + 1)).toList();
  }

  private static boolean isSpelled(int codePoint) {
    return !Character.isIdeographic(codePoint) && Character.isLetterOrDigit(codePoint);
  }
}
