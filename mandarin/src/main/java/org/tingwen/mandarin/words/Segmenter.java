package org.tingwen.mandarin.words;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts normalized text into words: Han by the likeliest sequence of words, the rest by runs. */
public final class Segmenter {
  /** A word's place and its {@link WordClass}. */
  public record Span(int start, int end, char wordClass) {}

  /** The log of the number of running words that frequencies are counted in. */
  private static final double LOG_CORPUS_SIZE = Math.log(1.2e6);

  private static final double UNKNOWN_WORD_COST = cost(0.5);

  private final List<WordTrie> dictionaries;

  public Segmenter(List<WordTrie> dictionaries) {
    this.dictionaries = dictionaries;
  }

  private static double cost(double frequency) {
    return LOG_CORPUS_SIZE - Math.log(frequency);
  }

  /** The negative log probability of a text as one word. */
  public double cost(String word) {
    int frequency = 0;
    for (WordTrie dictionary : dictionaries) {
      int node = WordTrie.ROOT;
      for (int i = 0; i < word.length() && node != WordTrie.NONE; i++) {
        node = dictionary.child(node, word.charAt(i));
      }
      frequency = Math.max(frequency, node == WordTrie.NONE ? 0 : dictionary.frequency(node));
    }
    return frequency == 0 ? UNKNOWN_WORD_COST : cost(frequency);
  }

  public List<Span> split(String text) {
    Cuts cuts = new Cuts(text);
    int runEnd = text.length();
    for (int start = text.length() - 1; start >= 0; start--) {
      if (isInside(text, start)) {
        continue;
      }
      cuts.offer(start, runEnd, UNKNOWN_WORD_COST, classOfUnknown(text.codePointAt(start)));
      for (WordTrie dictionary : dictionaries) {
        offerWords(dictionary, text, start, cuts);
      }
      runEnd = start;
    }
    return cuts.best();
  }

  private static void offerWords(WordTrie dictionary, String text, int start, Cuts cuts) {
    int node = WordTrie.ROOT;
    for (int end = start + 1; end <= text.length(); end++) {
      node = dictionary.child(node, text.charAt(end - 1));
      if (node == WordTrie.NONE) {
        return;
      }
      int frequency = dictionary.frequency(node);
      if (frequency > 0) {
        cuts.offer(start, end, cost(frequency), dictionary.wordClass(node));
      }
    }
  }

  /** The best cut of the text from each offset on: its cost, and its first word. */
  private static final class Cuts {
    private final double[] costs;
    private final int[] ends;
    private final char[] classes;

    Cuts(String text) {
      costs = new double[text.length() + 1];
      Arrays.fill(costs, 0, text.length(), Double.POSITIVE_INFINITY);
      ends = new int[text.length()];
      classes = new char[text.length()];
    }

    void offer(int start, int end, double cost, char wordClass) {
      if (cost + costs[end] <= costs[start]) {
        costs[start] = cost + costs[end];
        ends[start] = end;
        classes[start] = wordClass;
      }
    }

    List<Span> best() {
      List<Span> spans = new ArrayList<>();
      for (int start = 0; start < ends.length; start = ends[start]) {
        if (classes[start] != WordClass.BREAK) {
          spans.add(new Span(start, ends[start], classes[start]));
        }
      }
      return spans;
    }
  }

  private static char classOfUnknown(int codePoint) {
    if (Han.isHan(codePoint)) {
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
    return Character.getType(codePoint) == Character.OTHER_SYMBOL
        && codePoint > 0xff
        && UCharacter.hasBinaryProperty(codePoint, UProperty.EXTENDED_PICTOGRAPHIC);
  }

  /** Whether an offset is inside a character, or a run of letters and digits such as mp3 or 3.5. */
  private static boolean isInside(String text, int offset) {
    if (offset == 0) {
      return false;
    }
    if (Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))) {
      return true;
    }
    int before = text.codePointBefore(offset);
    if (Han.isCommon(before)) {
      return false;
    }
    int after = text.codePointAt(offset);
    return (isSpelled(before) && (isSpelled(after) || isMark(after)))
        || isDecimalPoint(text, offset)
        || isDecimalPoint(text, offset - 1);
  }

  private static boolean isSpelled(int codePoint) {
    return Character.isLetterOrDigit(codePoint) && !Han.isHan(codePoint);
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
