package org.tingwen.indexer.store;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.story.Story;

/** Reads stories' lattices, fastest in the order of their documents. Serves one thread. */
public final class LatticeReader {
  private final Snapshot snapshot;
  private final MandarinAnalyzer analyzer;
  private BinaryDocValues values = DocValues.emptyBinary();
  private int base;
  private int limit;

  /** The analyzer is for an index of an older format, whose lattices must be made each time. */
  public LatticeReader(Snapshot snapshot, MandarinAnalyzer analyzer) {
    this.snapshot = snapshot;
    this.analyzer = analyzer;
  }

  /** The lattice holds until the next is read. */
  public SoundLattice read(int document) throws IOException {
    if (document >= limit || document < base + Math.max(0, values.docID())) {
      LeafReaderContext leaf = snapshot.leafOf(document);
      values = DocValues.getBinary(leaf.reader(), Schema.LATTICE);
      base = leaf.docBase;
      limit = base + leaf.reader().maxDoc();
    }
    if (values.advanceExact(document - base)) {
      return new SoundLattice(values.binaryValue());
    }
    Story story = snapshot.story(document);
    return snapshot.settings().sounded(story, analyzer.analyze(story.text()), analyzer).lattice();
  }
}
