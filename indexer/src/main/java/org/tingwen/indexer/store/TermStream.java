package org.tingwen.indexer.store;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.tingwen.indexer.statistics.Counts;

/** Feeds Lucene terms that are already analyzed, so that a story is segmented only once. */
final class TermStream extends TokenStream {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
  private final Iterator<String> terms;
  private final ToIntFunction<String> frequencies;

  private TermStream(Iterator<String> terms, ToIntFunction<String> frequencies) {
    this.terms = terms;
    this.frequencies = frequencies;
  }

  /** Each term once, with its count for a frequency. */
  static TermStream counted(Map<String, Double> counts) {
    return new TermStream(
        counts.keySet().iterator(), term -> Counts.encode(counts.getOrDefault(term, 0.0)));
  }

  /** The terms at successive positions. */
  static TermStream sequence(List<String> terms) {
    return new TermStream(terms.iterator(), term -> 1);
  }

  @Override
  public boolean incrementToken() {
    while (terms.hasNext()) {
      String next = terms.next();
      int count = frequencies.applyAsInt(next);
      if (count > 0) {
        clearAttributes();
        term.append(next);
        frequency.setTermFrequency(count);
        return true;
      }
    }
    return false;
  }
}
