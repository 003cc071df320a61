package org.tingwen.indexer.store;

/**
 * Where a story came from.
 *
 * @param source the file, by its path under the archive
 * @param stamp differs whenever something that the story was made from does
 */
public record Origin(String source, long stamp) {}
