package org.tingwen.mandarin.text;

/** Writes digits as Chinese numerals. */
final class Numerals {
  static final String DIGITS = "零一二三四五六七八九";

  /** The most digits that are read as a quantity: up to the 千万亿. */
  static final int LONGEST = 16;

  private Numerals() {}

  /** One numeral a digit, as in years and telephone numbers: 二零零八. */
  static String digitByDigit(String digits) {
    StringBuilder words = new StringBuilder();
    digits.chars().forEach(c -> words.append(c == '.' ? '点' : DIGITS.charAt(c - '0')));
    return words.toString();
  }

  /** A whole or decimal number as a quantity: 两千零八, 三点五. */
  static String quantity(String number) {
    int point = number.indexOf('.');
    String whole = point < 0 ? number : number.substring(0, point);
    if (whole.length() > LONGEST) {
      return digitByDigit(number);
    }
    String words = whole(Long.parseLong(whole));
    if (words.startsWith("一十")) {
      words = words.substring(1);
    } else if (words.length() > 1 && words.charAt(0) == '二' && words.charAt(1) != '十') {
      words = '两' + words.substring(1);
    }
    return words.replace("二千", "两千") + digitByDigit(number.substring(whole.length()));
  }

  private static String whole(long value) {
    for (int i = "十百千万亿".length() - 1; i >= 0; i--) {
      char unit = "十百千万亿".charAt(i);
      long size = unitValue(unit);
      if (value >= size) {
        long rest = value % size;
        String gap = rest < size / 10 ? "零" : "";
        return whole(value / size) + unit + (rest == 0 ? "" : gap + whole(rest));
      }
    }
    return String.valueOf(DIGITS.charAt((int) value));
  }

  /** What 十, 百, 千, 万 or 亿 multiplies by; 0 for any other character. */
  static long unitValue(char unit) {
    return switch (unit) {
      case '十' -> 10;
      case '百' -> 100;
      case '千' -> 1000;
      case '万' -> 10_000;
      case '亿' -> 100_000_000;
      default -> 0;
    };
  }
}
