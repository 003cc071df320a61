package org.tingwen.searcher.corpus;

import java.io.IOException;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.searcher.similarity.Similarity;

/**
 * The {@linkplain Similarity#norm norms} of one segment's stories, by one census.
 *
 * @param identity stands for the values in a cache, which so does not keep them alive
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Norms(float[] values, Object identity) {
  static Norms of(Leaf leaf, Field field, Similarity similarity, Statistics statistics)
      throws IOException {
    Lengths lengths = Lengths.read(leaf.reader(), field, statistics);
    float[] values = new float[leaf.size()];
    for (int document = 0; document < values.length; document++) {
      values[document] = similarity.norm(lengths.vectors()[document], lengths.counts()[document]);
    }
    return new Norms(values, new Object());
  }
}
