package org.tingwen.searcher.search;

/** A story's place in a ranking, without the cost of reading the story. */
public record Ranked(String id, double score, FieldScores scores) {}
