package org.tingwen.mandarin.text;

/** A dictionary word, with its count in about a million words of news and its {@link WordClass}. */
record Word(String text, int frequency, char wordClass) {}
