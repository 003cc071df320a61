package org.tingwen.mandarin.text;

/** Numbers in digits and in words. */
public final class Numbers {
  private Numbers() {}

  /** Replaces digits with the words a newsreader says: 2008年 becomes 二零零八年, 50% 百分之五十. */
  public static String spellOut(String normalized) {
    return NumberSpeller.spellOut(normalized);
  }
}
