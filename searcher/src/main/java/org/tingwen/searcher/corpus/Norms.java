package org.tingwen.searcher.corpus;

import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.searcher.similarity.Similarity;

/**
 * The {@linkplain Similarity#norm norms} of one segment's stories, by one census.
 *
 * @param identity stands for the values in a cache, which so does not keep them alive
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Norms(float[] values, Object identity) {
  static Norms of(Lengths lengths, Similarity similarity) {
    float[] values = new float[lengths.vectors().length];
    for (int document = 0; document < values.length; document++) {
      values[document] = similarity.norm(lengths.vectors()[document], lengths.counts()[document]);
    }
    return new Norms(values, new Object());
  }
}
