package org.tingwen.mandarin.numbers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.mandarin.words.Segmenter;

/** Finds the numbers of a text, and tells them from the numerals that are part of other words. */
public final class NumberFinder {
  private static final String FIRST_CHARACTERS = "0123456789〇零一幺二两三四五六七八九十百千";
  private static final String DIGIT = "[〇零一幺二三四五六七八九]";
  private static final String COUNT = "[一二两三四五六七八九]";

  /** A whole number below ten thousand. */
  private static final String GROUP =
      "(?=#|十)(?:#千)?(?:零?#百(?!分[点之]))?(?:零?#?十)?(?:零?[一二三四五六七八九](?![百千])|两(?=[万亿]))?"
          .replace("#", COUNT);

  private static final String IN_WORDS =
      "(?:M(?:亿(?:零?M)?)?|[零两])(?:(?<![万亿])点D++(?![十分点])(?:万亿|[万亿])?)?"
          .replace("M", "G(?:万(?:零?G)?)?")
          .replace("G", "(?:" + GROUP + ")(?<=[一二两三四五六七八九十百千])")
          .replace("D", DIGIT);
  private static final String IN_DIGITS =
      NumberSpeller.NUMBER + "(?:(?:[百千]?[万亿]|万亿|千|百(?!分))亿?(?:\\d{1,4}(?:[百千]?万|千))*)?";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<share>[百千]分之)?(?:(?<code>D{3,}+(?![十百千万亿])|D{2}(?=年))|(?<digits>%s)|(?<words>%s)|(?<=分之)百)"
                  .replace("D", DIGIT)
                  .formatted(IN_DIGITS, IN_WORDS)
              + "(?: ?(?<sign>[%‰]))?");

  /** Everyday words that look like a numeral and its measure word. */
  private static final Pattern NOT_COUNTING = Pattern.compile("一[起点块度时]|十分(?!钟)|零[点件]");

  private static final Pattern ROUGH =
      Pattern.compile("(?:一[二两]|[二两]三|三[四五]|四五|五六|六七|七八|八九)(?!D)[十百千万亿]*".replace("D", DIGIT));

  /** How far around a numeral to look for a word that it belongs to. */
  private static final int CONTEXT = 3;

  /** A number's place, its value in digits, and the ways to say it, likeliest first. */
  public record Match(int start, int end, String value, List<String> spoken) {}

  private final Segmenter segmenter;

  public NumberFinder(Segmenter segmenter) {
    this.segmenter = segmenter;
  }

  public List<Match> find(String text) {
    List<Match> matches = new ArrayList<>();
    Matcher number = NUMBER.matcher(text).useTransparentBounds(true);
    Matcher rough = ROUGH.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (FIRST_CHARACTERS.indexOf(text.charAt(at)) < 0) {
        at++;
      } else if (rough.region(at, text.length()).lookingAt()) {
        at = rough.end();
      } else if (!number.region(at, text.length()).lookingAt() || number.end() == at) {
        at++;
      } else if (at > 0 && "几数".indexOf(text.charAt(at - 1)) >= 0 && text.charAt(at) == '十') {
        at = number.end();
      } else if (isNumber(text, number)) {
        matches.add(match(text, number));
        at = number.end();
      } else {
        at++;
      }
    }
    return matches;
  }

  private boolean isNumber(String text, Matcher number) {
    int start = number.start();
    int end = number.end();
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if (number.group("digits") != null) {
      // The digit of mp3, or a tone in pinyin.
      return end - start > 1 || before < 'a' || before > 'z';
    }
    if (number.group("share") != null || before == '第') {
      return true;
    }
    boolean isCounted = NumberSpeller.unitEnd(text, end) > end;
    if (end - start == 1 && (!isCounted || NumberSpeller.follows(NOT_COUNTING, text, start))) {
      return false;
    }
    return standsAlone(text, start, end);
  }

  /** Whether no word reaches into a span from before it, or out of it past its unit. */
  private boolean standsAlone(String text, int start, int end) {
    int from = Math.max(0, start - CONTEXT);
    int unitEnd = NumberSpeller.unitEnd(text, end);
    String around = text.substring(from, Math.min(text.length(), end + CONTEXT));
    for (Segmenter.Span word : segmenter.split(around)) {
      int wordStart = from + word.start();
      int wordEnd = from + word.end();
      if (wordStart <= start && start < wordEnd) {
        return wordStart == start && wordEnd <= unitEnd;
      }
    }
    return false;
  }

  private static Match match(String text, Matcher number) {
    String share = number.group("share");
    String sign = number.group("sign");
    int start = number.start() + (share == null ? 0 : share.length());
    int end = sign == null ? number.end() : number.start("sign");
    String written = text.substring(start, end).strip();
    if (share != null) {
      sign = share.equals("百分之") ? "%" : "‰";
    }
    String value = value(written, number.group("code") != null, text, end);

    Set<String> spoken = new LinkedHashSet<>();
    if (number.group("digits") == null) {
      spoken.add(written.replace('〇', '零'));
    } else if (sign == null && written.matches(NumberSpeller.NUMBER)) {
      spoken.add(NumberSpeller.sayNumber(text, start, end));
    } else {
      spoken.add(NumberSpeller.spellOut(written));
    }
    spoken.addAll(Numerals.waysToSay(value));
    String prefix = sign == null ? "" : NumberSpeller.sayShare(sign);
    return new Match(
        number.start(),
        number.end(),
        sign == null ? value : value + sign,
        spoken.stream().map(words -> prefix + words).toList());
  }

  private static String value(String written, boolean isCode, String text, int end) {
    String digits = isCode ? Numerals.toDigits(written) : written.replace(",", "");
    boolean keepsZeros = digits.matches("0\\d+") && !NumberSpeller.isDayOrTime(text, end);
    if (keepsZeros || (digits.length() > Numerals.LONGEST && digits.matches("[\\d.]+"))) {
      return digits;
    }
    BigDecimal value = Numerals.evaluate(digits);
    return value.stripTrailingZeros().toPlainString();
  }
}
