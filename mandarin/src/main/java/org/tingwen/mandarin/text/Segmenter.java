package org.tingwen.mandarin.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts normalized text into words: Han by the likeliest sequence of words, the rest by runs. */
final class Segmenter {
  /** A word's place, its {@link WordClass} and its number in the lexicon, if it has one. */
  record Span(int start, int end, char wordClass, int number) {}

  private static final float UNKNOWN_CHARACTER_COST = Lexicon.costOfFrequency(0.5);

  private final Lexicon lexicon;

  Segmenter(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  static boolean isHan(int codePoint) {
    return NormalizedText.isCommonHan(codePoint)
        || (codePoint > 0x3000 && UCharacter.hasBinaryProperty(codePoint, UProperty.IDEOGRAPHIC));
  }

  List<Span> split(String text) {
    // cost[i] is that of the best cut of the text from i on; its first word ends at ends[i].
    double[] cost = new double[text.length() + 1];
    int[] ends = new int[text.length()];
    int[] numbers = new int[text.length()];
    Arrays.fill(numbers, Lexicon.NONE);
    for (int start = text.length() - 1; start >= 0; start--) {
      int next = start + Character.charCount(text.codePointAt(start));
      ends[start] = next < text.length() && joins(text, next) ? ends[next] : next;
      cost[start] = UNKNOWN_CHARACTER_COST + cost[ends[start]];
      int node = Lexicon.ROOT;
      for (int end = start + 1; end <= text.length(); end++) {
        node = lexicon.child(node, text.charAt(end - 1));
        if (node == Lexicon.NONE) {
          break;
        }
        int number = lexicon.numberAt(node);
        if (number != Lexicon.NONE
            && lexicon.cost(number) + cost[end] <= cost[start]
            && (end == text.length() || !joins(text, end))) {
          cost[start] = lexicon.cost(number) + cost[end];
          ends[start] = end;
          numbers[start] = number;
        }
      }
    }

    List<Span> spans = new ArrayList<>();
    for (int start = 0; start < text.length(); start = ends[start]) {
      char wordClass =
          numbers[start] == Lexicon.NONE
              ? classOfUnknown(text.codePointAt(start))
              : lexicon.words().get(numbers[start]).wordClass();
      if (wordClass != WordClass.BREAK) {
        spans.add(new Span(start, ends[start], wordClass, numbers[start]));
      }
    }
    return spans;
  }

  private static char classOfUnknown(int codePoint) {
    if (isHan(codePoint)) {
      return WordClass.NOUN;
    }
    if (Character.isDigit(codePoint)) {
      return WordClass.NUMERAL;
    }
    return Character.isLetter(codePoint) || isEmoji(codePoint)
        ? WordClass.FOREIGN
        : WordClass.BREAK;
  }

  private static boolean isEmoji(int codePoint) {
    return codePoint > 0xff
        && UCharacter.hasBinaryProperty(codePoint, UProperty.EXTENDED_PICTOGRAPHIC);
  }

  /** Whether an offset lies inside a run of letters and digits, such as mp3 or 3.5. */
  private static boolean joins(String text, int offset) {
    int before = text.codePointBefore(offset);
    if (NormalizedText.isCommonHan(before)) {
      return false;
    }
    int after = text.codePointAt(offset);
    return (isSpelled(before) && (isSpelled(after) || isMark(after)))
        || isDecimalPoint(text, offset)
        || isDecimalPoint(text, offset - 1);
  }

  private static boolean isSpelled(int codePoint) {
    return Character.isLetterOrDigit(codePoint) && !isHan(codePoint);
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isDecimalPoint(String text, int index) {
    return text.charAt(index) == '.'
        && index > 0
        && index + 1 < text.length()
        && Character.isDigit(text.charAt(index - 1))
        && Character.isDigit(text.charAt(index + 1));
  }
}
