package org.tingwen.indexer.lattice;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.readings.Spelling;

/** Numbers the toneless syllables from 1, by the alphabet. Indexes hold these numbers. */
public final class SyllableCodes {
  /** Stands for a letter, a digit, or a character that has no reading. */
  public static final int NONE = 0;

  private static final List<String> BASES =
      Stream.concat(Stream.of(""), Spelling.bases().stream().sorted()).toList();
  private static final Map<String, Integer> CODES =
      IntStream.range(0, BASES.size()).boxed().collect(Collectors.toMap(BASES::get, code -> code));

  /** One more than the largest code. */
  public static final int LIMIT = BASES.size();

  private SyllableCodes() {}

  public static int of(String base) {
    return CODES.getOrDefault(base, NONE);
  }

  public static String base(int code) {
    return BASES.get(code);
  }
}
