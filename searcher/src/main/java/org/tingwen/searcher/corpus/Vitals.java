package org.tingwen.searcher.corpus;

/**
 * Figures of a searcher and its commit.
 *
 * @param drift the stories written or removed since the last census, as a share of all
 * @param cachedBytes the memory that cached postings take
 */
public record Vitals(int stories, int segments, double drift, long cachedBytes) {}
