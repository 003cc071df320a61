package org.tingwen.indexer.analysis;

/**
 * A term at a place in a text.
 *
 * @param tone from 1 to 5 for a syllable, otherwise 0
 * @param posterior 1 for what is written; less for what the recognizer may have misheard as that
 * @param otherReading whether this is another way to read the place of the term before it
 */
public record Occurrence(
    String term, int start, int end, int tone, double posterior, boolean otherReading) {}
