package org.tingwen.indexer.writing;

import java.util.Set;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Matches every document of the segments that have some names. */
final class SegmentsQuery extends Query {
  private final Set<String> names;

  SegmentsQuery(Set<String> names) {
    this.names = Set.copyOf(names);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
    return new ConstantScoreWeight(this, boost) {
      @Override
      public @Nullable Scorer scorer(LeafReaderContext leaf) {
        var segment = (SegmentReader) FilterLeafReader.unwrap(leaf.reader());
        return names.contains(segment.getSegmentName())
            ? new ConstantScoreScorer(this, score(), mode, DocIdSetIterator.all(segment.maxDoc()))
            : null;
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String field) {
    return "segments:" + names;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SegmentsQuery query && names.equals(query.names);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }
}
