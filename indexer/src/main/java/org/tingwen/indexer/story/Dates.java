package org.tingwen.indexer.story;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.NormalizedText;

/**
 * Reads dates as catalogs and file names write them. The year comes first, so none is ambiguous.
 */
public final class Dates {
  private static final int REPUBLIC_YEAR_ZERO = 1911;
  private static final String REPUBLIC = "民国";
  private static final String NUMERALS = "〇一二三四五六七八九";
  private static final Pattern NUMERAL = Pattern.compile("[零○十" + NUMERALS + "]{1,9}(?=[年月日号])");
  private static final String WEEKDAY_OR_TIME = "(?:[t ,(星周上下].*)?";
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)" + WEEKDAY_OR_TIME);
  private static final Pattern SEPARATED =
      Pattern.compile(
          "(?:中华|公元|西元)?(\\d{4}|民国 ?\\d{1,3}) ?[-/.年] ?(\\d\\d?) ?[-/.月] ?(\\d\\d?) ?[日号]?"
              + WEEKDAY_OR_TIME);
  private static final Pattern COMPACT_IN_NAME =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[0-2]\\d(?:[0-5]\\d){0,2})?(?!\\d)");
  private static final Pattern SEPARATED_IN_NAME =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d|民国\\d{1,3})[-_/.年 ](\\d\\d?)[-_/.月 ](\\d\\d?)(?!\\d)");

  private Dates() {}

  /**
   * Reads 2002-09-13, 2002/9/13, 20020913, 2002年9月13日, 二〇〇二年九月十三日 or 民國91年9月13日. A weekday or time
   * after it is ignored.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static LocalDate parse(String text) {
    Matcher date = SEPARATED.matcher(plain(text));
    if (!date.matches() && !date.usePattern(COMPACT).matches()) {
      throw new IllegalArgumentException(
          "cannot read the date '" + text + "'; write it year first, as in 2002-09-13");
    }
    return dayOf(date)
        .orElseThrow(() -> new IllegalArgumentException("there is no such date as '" + text + "'"));
  }

  /** The first date that stands somewhere in a name, such as news_20020913_1800. */
  public static Optional<LocalDate> find(String name) {
    String plain = plain(name);
    return Stream.of(COMPACT_IN_NAME, SEPARATED_IN_NAME)
        .flatMap(pattern -> pattern.matcher(plain).results())
        .sorted((a, b) -> Integer.compare(a.start(), b.start()))
        .flatMap(date -> dayOf(date).stream())
        .findFirst();
  }

  private static String plain(String text) {
    String normalized = NormalizedText.of(text).text().strip();
    return NUMERAL.matcher(normalized).replaceAll(numeral -> digitsOf(numeral.group()));
  }

  /** 二〇〇二 is 2002; 十, 十三, 二十 and 九十一 are 10, 13, 20 and 91. */
  private static String digitsOf(String numeral) {
    String places = numeral.replaceFirst("^十", "一十").replaceFirst("十$", "〇").replace("十", "");
    StringBuilder digits = new StringBuilder();
    places.chars().forEach(place -> digits.append(Math.max(0, NUMERALS.indexOf(place))));
    return digits.toString();
  }

  private static Optional<LocalDate> dayOf(MatchResult date) {
    String year = date.group(1);
    try {
      return Optional.of(
          LocalDate.of(
              year.startsWith(REPUBLIC)
                  ? REPUBLIC_YEAR_ZERO + Integer.parseInt(year.substring(REPUBLIC.length()).strip())
                  : Integer.parseInt(year),
              Integer.parseInt(date.group(2)),
              Integer.parseInt(date.group(3))));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
