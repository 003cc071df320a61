package org.tingwen.indexer.statistics;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Field;

/** Measures every story of a commit, in one pass over the postings. It needs no lock. */
@SuppressWarnings("EnumOrdinal") // indexes arrays that are never stored
public final class Census {
  static final int FIELDS = Field.values().length;

  private static final long NO_SERIAL = -1;

  private final IndexReader reader;
  private final @Nullable Bits live;
  private final float[][] vectorLengths = new float[FIELDS][];
  private final double[] totalCounts = new double[FIELDS];

  /** The hash and then the document frequency of each term that several stories have. */
  private final IntsRefBuilder sharedTerms = new IntsRefBuilder();

  private Census(IndexReader reader) {
    this.reader = reader;
    this.live = MultiBits.getLiveDocs(reader);
  }

  public static Statistics of(IndexReader reader, long revision) throws IOException {
    var census = new Census(reader);
    for (Field field : Field.values()) {
      census.measure(field);
    }
    return census.statistics(revision);
  }

  /** For a commit of an older format, whose stories carry their exact lengths. */
  public static Statistics ofTotals(IndexReader reader) throws IOException {
    var builder = new Statistics.Builder(0, reader.numDocs(), new long[0], 0);
    for (Field field : Field.values()) {
      double total = 0;
      for (LeafReaderContext leaf : reader.leaves()) {
        float[] counts = Lengths.read(leaf.reader(), Statistics.NONE).get(field.ordinal()).counts();
        Bits live = leaf.reader().getLiveDocs();
        for (int document = 0; document < counts.length; document++) {
          total += live == null || live.get(document) ? counts[document] : 0;
        }
      }
      builder.setTotalCount(field, total);
    }
    return builder.build();
  }

  private void measure(Field field) throws IOException {
    double[] squares = new double[reader.maxDoc()];
    var postings = new Postings();
    PostingsEnum source = null;
    Terms all = MultiTerms.getTerms(reader, field.label());
    TermsEnum terms = all == null ? TermsEnum.EMPTY : all.iterator();
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      source = terms.postings(source, PostingsEnum.FREQS);
      postings.read(source, terms.docFreq(), live);
      double idf = Math.log((double) reader.numDocs() / postings.size());
      double total = 0;
      for (int i = 0; i < postings.size(); i++) {
        double weight = Counts.damped(postings.frequency(i)) * idf;
        squares[postings.document(i)] += weight * weight;
        total += Counts.decode(postings.frequency(i));
      }
      totalCounts[field.ordinal()] += total;
      if (postings.size() > 1) {
        sharedTerms.append(Statistics.hash(field, term));
        sharedTerms.append(postings.size());
      }
    }
    float[] lengths = new float[squares.length];
    for (int document = 0; document < squares.length; document++) {
      lengths[document] = (float) Math.sqrt(squares[document]);
    }
    vectorLengths[field.ordinal()] = lengths;
  }

  private Statistics statistics(long revision) throws IOException {
    long[] serials = serials();
    long[] sorted = Arrays.stream(serials).filter(serial -> serial != NO_SERIAL).sorted().toArray();
    var builder =
        new Statistics.Builder(revision, reader.numDocs(), sorted, sharedTerms.length() / 2);
    for (Field field : Field.values()) {
      builder.setTotalCount(field, totalCounts[field.ordinal()]);
      float[] lengths = vectorLengths[field.ordinal()];
      int entry = 0;
      for (int document = 0; document < serials.length; document++) {
        if (serials[document] != NO_SERIAL) {
          entry = builder.setVectorLength(serials[document], entry, field, lengths[document]);
        }
      }
    }
    for (int i = 0; i < sharedTerms.length(); i += 2) {
      builder.setDocFreq(sharedTerms.intAt(i), sharedTerms.intAt(i + 1));
    }
    return builder.build();
  }

  /** By document; none for a removed story. */
  private long[] serials() throws IOException {
    long[] serials = new long[reader.maxDoc()];
    Arrays.fill(serials, NO_SERIAL);
    NumericDocValues values = MultiDocValues.getNumericValues(reader, Lengths.SERIAL);
    while (values != null && values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (live == null || live.get(values.docID())) {
        serials[values.docID()] = values.longValue();
      }
    }
    return serials;
  }
}
