package org.tingwen.searcher.search;

/** A story's score in each field, before weighting. */
public record FieldScores(double word, double syllable, double pair) {}
