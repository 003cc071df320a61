package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.tingwen.indexer.analysis.Field;

/**
 * What ranking needs to know of each story. A vector length depends on the IDF of every term in the
 * story, so it changes whenever any story comes or goes. All are therefore computed anew for each
 * commit, in one pass over the postings, and saved with it as doc values.
 */
public final class Statistics {
  private static final int BYTES = Integer.BYTES + Field.values().length * 2 * Float.BYTES;

  /** Of one field, by document. */
  private record Identified(int document, BytesRef id, BytesRef sortKey) {
    private static final int DIGITS = 9;
    private static final Pattern NUMBER = Pattern.compile("#(\\d{1," + DIGITS + "})$");

    static Identified of(int document, BytesRef id) {
      String padded =
          NUMBER
              .matcher(id.utf8ToString())
              .replaceFirst(number -> "#" + "0".repeat(DIGITS - number.group(1).length()) + "$1");
      return new Identified(document, id, new BytesRef(padded));
    }
  }

  private static final class Lengths {
    final float[] vectors;
    final float[] counts;

    Lengths(int documents) {
      vectors = new float[documents];
      counts = new float[documents];
    }
  }

  private final Map<Field, Lengths> lengths = new EnumMap<>(Field.class);
  private final int[] idRanks;

  private Statistics(int documents) {
    for (Field field : Field.values()) {
      lengths.put(field, new Lengths(documents));
    }
    idRanks = new int[documents];
  }

  /** The Euclidean length of a story's weights (1 + ln count) × ln(N / document frequency). */
  public float vectorLength(Field field, int document) {
    return lengthsOf(field).vectors[document];
  }

  /** The sum of the counts of a story's terms. */
  public float termCount(Field field, int document) {
    return lengthsOf(field).counts[document];
  }

  /** The sum of {@link #termCount} over all stories. */
  public double totalTermCount(Field field) {
    double total = 0;
    for (float count : lengthsOf(field).counts) {
      total += count;
    }
    return total;
  }

  /** The story's place among all when they are sorted by id, with {@code #2} before {@code #10}. */
  public int idRank(int document) {
    return idRanks[document];
  }

  static Statistics read(IndexReader reader) throws IOException {
    Statistics statistics = new Statistics(reader.maxDoc());
    for (LeafReaderContext leaf : reader.leaves()) {
      BinaryDocValues values = DocValues.getBinary(leaf.reader(), Schema.STATISTICS);
      Bits live = leaf.reader().getLiveDocs();
      while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(values.docID())) {
          statistics.decode(leaf.docBase + values.docID(), values.binaryValue());
        }
      }
    }
    return statistics;
  }

  /** Brings every story's statistics up to date. Nothing else may write meanwhile. */
  static void update(IndexWriter writer) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      Statistics statistics = new Statistics(reader.maxDoc());
      for (Field field : Field.values()) {
        statistics.measure(reader, field);
      }
      Bits live = MultiBits.getLiveDocs(reader);
      TermsEnum ids = termsOf(reader, Schema.ID);
      PostingsEnum postings = null;
      List<Identified> stories = new ArrayList<>();
      for (BytesRef id = ids.next(); id != null; id = ids.next()) {
        postings = ids.postings(postings, PostingsEnum.NONE);
        while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          if (live == null || live.get(postings.docID())) {
            stories.add(Identified.of(postings.docID(), BytesRef.deepCopyOf(id)));
          }
        }
      }
      stories.sort(Comparator.comparing(Identified::sortKey));
      for (int rank = 0; rank < stories.size(); rank++) {
        Identified story = stories.get(rank);
        writer.updateBinaryDocValue(
            new Term(Schema.ID, story.id),
            Schema.STATISTICS,
            statistics.encode(story.document, rank));
      }
    }
  }

  private Lengths lengthsOf(Field field) {
    return Objects.requireNonNull(lengths.get(field));
  }

  private void measure(IndexReader reader, Field field) throws IOException {
    double[] squares = new double[reader.maxDoc()];
    float[] counts = lengthsOf(field).counts;
    Bits live = MultiBits.getLiveDocs(reader);
    Postings postings = new Postings();
    PostingsEnum source = null;
    TermsEnum terms = termsOf(reader, field.label());
    while (terms.next() != null) {
      source = terms.postings(source, PostingsEnum.FREQS);
      postings.reset(reader.maxDoc());
      postings.append(source, 0, live);
      double idf = Math.log((double) reader.numDocs() / postings.size());
      for (int i = 0; i < postings.size(); i++) {
        double count = Counts.decode(postings.frequency(i));
        double weight = Counts.damp(count) * idf;
        squares[postings.document(i)] += weight * weight;
        counts[postings.document(i)] += (float) count;
      }
    }
    for (int document = 0; document < squares.length; document++) {
      lengthsOf(field).vectors[document] = (float) Math.sqrt(squares[document]);
    }
  }

  private static TermsEnum termsOf(IndexReader reader, String field) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, field);
    return terms == null ? TermsEnum.EMPTY : terms.iterator();
  }

  private BytesRef encode(int document, int idRank) {
    byte[] bytes = new byte[BYTES];
    ByteBuffer buffer = ByteBuffer.wrap(bytes).putInt(idRank);
    for (Lengths field : lengths.values()) {
      buffer.putFloat(field.vectors[document]).putFloat(field.counts[document]);
    }
    return new BytesRef(bytes);
  }

  private void decode(int document, BytesRef bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
    idRanks[document] = buffer.getInt();
    for (Lengths field : lengths.values()) {
      field.vectors[document] = buffer.getFloat();
      field.counts[document] = buffer.getFloat();
    }
  }
}
