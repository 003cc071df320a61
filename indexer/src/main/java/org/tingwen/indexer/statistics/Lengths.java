package org.tingwen.indexer.statistics;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.tingwen.indexer.analysis.Field;

/**
 * The lengths of one segment's stories in one field, by their documents.
 *
 * @param vectors the Euclidean length of the weights damp(count) × ln(N / document frequency)
 * @param counts the sum of the counts of the terms
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Lengths(float[] vectors, float[] counts) {
  /** The doc value that tells one writing of a story from any other. Older formats have none. */
  public static final String SERIAL = "serial";

  /** The doc value of the lengths that a story had when it was written. */
  public static final String WRITTEN = "statistics";

  private static final int FIELD_BYTES = 2 * Float.BYTES;
  private static final int BYTES = Field.values().length * FIELD_BYTES;

  /** The value of {@link #WRITTEN} for a story that has these counts of terms. */
  public static BytesRef encode(Map<Field, Map<String, Double>> terms, Statistics statistics) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES);
    double stories = Math.max(2, statistics.stories());
    for (Field field : Field.values()) {
      double squares = 0;
      double total = 0;
      for (Map.Entry<String, Double> term : terms.getOrDefault(field, Map.of()).entrySet()) {
        double count = Counts.decode(Counts.encode(term.getValue()));
        int docFreq = Math.max(1, statistics.docFreq(field, term.getKey()));
        double weight = Counts.damp(count) * Math.log(stories / docFreq);
        squares += weight * weight;
        total += count;
      }
      bytes.putFloat((float) Math.sqrt(squares)).putFloat((float) total);
    }
    return new BytesRef(bytes.array());
  }

  /**
   * By the ordinals of the fields. They are as the census found them, and as they were written for
   * the stories that came after it.
   */
  public static List<Lengths> read(LeafReader leaf, Statistics statistics) throws IOException {
    Lengths[] fields = new Lengths[Census.FIELDS];
    Arrays.setAll(
        fields, unused -> new Lengths(new float[leaf.maxDoc()], new float[leaf.maxDoc()]));
    BinaryDocValues written = DocValues.getBinary(leaf, WRITTEN);
    while (written.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      takeWritten(written.binaryValue(), written.docID(), fields);
    }
    NumericDocValues serials = DocValues.getNumeric(leaf, SERIAL);
    int last = 0;
    while (serials.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      int entry = statistics.find(serials.longValue(), last);
      if (entry >= 0) {
        for (int field = 0; field < fields.length; field++) {
          fields[field].vectors[serials.docID()] = statistics.vectorLength(entry, field);
        }
        last = entry;
      }
    }
    return List.of(fields);
  }

  /** Older formats had a number before the lengths, and nothing for a removed story. */
  private static void takeWritten(BytesRef value, int document, Lengths[] fields) {
    if (value.length >= BYTES) {
      ByteBuffer bytes = ByteBuffer.wrap(value.bytes, value.offset + value.length - BYTES, BYTES);
      for (Lengths field : fields) {
        field.vectors[document] = bytes.getFloat();
        field.counts[document] = bytes.getFloat();
      }
    }
  }
}
