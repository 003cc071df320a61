package org.tingwen.searcher.mention;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.searcher.detection.Detector;
import org.tingwen.searcher.detection.Patterns;
import org.tingwen.searcher.detection.PositionLattices;

/**
 * Matches the documents that mention a name, as it is written or by its sound. The score is the sum
 * of the mentions' probabilities.
 *
 * <pre>{@code
 * TopDocs top = indexSearcher.search(new MentionQuery("body", Field.WORD, "科索沃"), 10);
 * }</pre>
 *
 * <p>The field must have been made by the {@code mandarin} tokenizer, with positions. Like a fuzzy
 * query, this one goes through the field's terms in each segment. Words give it characters, tones
 * and word boundaries. Syllables have the fewest terms, but in them and in pairs every homophone
 * counts as the name itself.
 */
public final class MentionQuery extends Query {
  private final String field;
  private final Field terms;
  private final String name;
  private final double threshold;
  private final MandarinAnalyzer analyzer;
  private final Detector detector;

  /** For a tokenizer with no user words, and for the mentions that are judged real. */
  public MentionQuery(String field, Field terms, String name) {
    this(field, terms, name, Mention.THRESHOLD, new MandarinAnalyzer());
  }

  /**
   * Makes a query.
   *
   * @param terms which kind of terms the field has
   * @param threshold the least probability of a mention
   * @param analyzer with the user words of the field's tokenizer
   */
  public MentionQuery(
      String field, Field terms, String name, double threshold, MandarinAnalyzer analyzer) {
    this.field = field;
    this.terms = terms;
    this.name = name;
    this.threshold = threshold;
    this.analyzer = analyzer;
    this.detector = new Detector(new Patterns(analyzer).of(name, true));
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new Weight(this) {
      @Override
      public @Nullable MentionScorer scorer(LeafReaderContext leaf) throws IOException {
        Terms indexed = leaf.reader().terms(field);
        if (indexed == null) {
          return null;
        }
        if (!indexed.hasPositions()) {
          throw new IllegalStateException("the field " + field + " was indexed without positions");
        }
        var lattices = new PositionLattices(indexed, terms, detector, analyzer);
        return new MentionScorer(
            this, lattices, lattice -> detector.detect(lattice, threshold), boost);
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int document) throws IOException {
        MentionScorer scorer = scorer(leaf);
        return scorer == null
            ? Explanation.noMatch("no field " + field)
            : scorer.explain(document, name);
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return true;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public String toString(String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":") + "mention(" + name + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MentionQuery query && key().equals(query.key());
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + key().hashCode();
  }

  private List<Object> key() {
    return List.of(field, terms, name, threshold, analyzer.mandarin());
  }
}
