package org.tingwen.indexer.story;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates as catalogs write them. The year comes first, so none is ambiguous. */
public final class Dates {
  private static final int REPUBLIC_YEAR_ZERO = 1911;
  private static final String TIME = "(?:[T ].*)?";
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)" + TIME);
  private static final Pattern SEPARATED =
      Pattern.compile(
          "(\\d{4}|民[國国] ?\\d{1,3}) ?[-/.年] ?(\\d\\d?) ?[-/.月] ?(\\d\\d?) ?[日号號]?" + TIME);

  private Dates() {}

  /**
   * Reads 2002-09-13, 2002/9/13, 20020913, 2002年9月13日 or 民國91年9月13日. A time after it is ignored.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static LocalDate parse(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    Matcher date = SEPARATED.matcher(plain);
    if (!date.matches() && !date.usePattern(COMPACT).matches()) {
      throw new IllegalArgumentException(
          "cannot read the date '" + text + "'; write it year first, as in 2002-09-13");
    }
    String year = date.group(1);
    try {
      return LocalDate.of(
          year.startsWith("民")
              ? REPUBLIC_YEAR_ZERO + Integer.parseInt(year.substring(2).strip())
              : Integer.parseInt(year),
          Integer.parseInt(date.group(2)),
          Integer.parseInt(date.group(3)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("there is no such date as '" + text + "'", e);
    }
  }
}
