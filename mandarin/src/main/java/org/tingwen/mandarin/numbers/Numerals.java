package org.tingwen.mandarin.numbers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between digits and Chinese numerals. */
final class Numerals {
  private static final String DIGITS = "零一二三四五六七八九";
  private static final String UNITS = "十百千万亿";
  private static final Pattern TERM = Pattern.compile("([\\d.]*)([" + UNITS + "]?)");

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

  /** The ways in which a number in plain digits is said. */
  static List<String> waysToSay(String number) {
    if (number.matches("0\\d+")) {
      return List.of(digitByDigit(number));
    }
    String quantity = quantity(number);
    List<String> ways = new ArrayList<>(List.of(quantity, quantity.replace('两', '二')));
    if (number.equals("2")) {
      ways.add("两");
    } else if (number.matches("\\d{3,}") && !number.endsWith("0000")) {
      ways.add(digitByDigit(number));
    }
    return ways;
  }

  /** Replaces each numeral from 零 to 九 with its digit, and 点 with a point. */
  static String toDigits(String words) {
    StringBuilder digits = new StringBuilder();
    for (char c : words.replace('点', '.').toCharArray()) {
      int digit = DIGITS.indexOf(c == '〇' ? '零' : c == '幺' ? '一' : c == '两' ? '二' : c);
      digits.append(digit < 0 ? c : (char) ('0' + digit));
    }
    return digits.toString();
  }

  /** The value of a well-formed number in digits, words or both: 3.5亿, 一千零五, 两万五. */
  static BigDecimal evaluate(String number) {
    // A unit multiplies all that is before it back to the last greater unit.
    BigDecimal total = BigDecimal.ZERO;
    long lastUnit = 1;
    Matcher term = TERM.matcher(toDigits(number));
    while (term.find() && !term.group().isEmpty()) {
      String count = term.group(1);
      if (term.group(2).isEmpty()) {
        // A lone digit after a unit is in the next place down: 两万五 is 25000.
        long place = count.length() == 1 ? Math.max(1, lastUnit / 10) : 1;
        return total.add(new BigDecimal(count).multiply(BigDecimal.valueOf(place)));
      }
      lastUnit = unitValue(term.group(2).charAt(0));
      BigDecimal unit = BigDecimal.valueOf(lastUnit);
      BigDecimal pending = total.remainder(unit);
      BigDecimal multiplied = count.isEmpty() ? pending : pending.add(new BigDecimal(count));
      boolean isBare = count.isEmpty() && pending.signum() == 0;
      total = total.subtract(pending).add(isBare ? unit : multiplied.multiply(unit));
    }
    return total;
  }

  private static String whole(long value) {
    for (int i = UNITS.length() - 1; i >= 0; i--) {
      char unit = UNITS.charAt(i);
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
  private static long unitValue(char unit) {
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
