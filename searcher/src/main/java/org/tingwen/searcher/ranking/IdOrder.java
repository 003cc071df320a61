package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.tingwen.indexer.store.Schema;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Leaf;

/** Orders stories by their ids, with {@code #2} before {@code #10}. Serves one thread. */
public final class IdOrder {
  private static final int DIGITS = 9;

  private final Corpus corpus;
  private final BytesRefBuilder key = new BytesRefBuilder();
  private BinaryDocValues ids = DocValues.emptyBinary();
  private int base;
  private int limit;

  public IdOrder(Corpus corpus) {
    this.corpus = corpus;
  }

  /**
   * Bytes that sort as the story does. They hold until the next call, which is fastest for a later
   * document.
   */
  public BytesRef keyOf(int document) {
    try {
      return padded(idOf(document));
    } catch (IOException e) {
      throw new UncheckedIOException(e); // comparators call this
    }
  }

  private BytesRef idOf(int document) throws IOException {
    if (document >= limit || document <= base + ids.docID()) {
      Leaf leaf = corpus.leafOf(document);
      ids = DocValues.getBinary(leaf.reader(), Schema.ID);
      base = leaf.base();
      limit = base + leaf.size();
    }
    return ids.advanceExact(document - base) ? ids.binaryValue() : new BytesRef();
  }

  private BytesRef padded(BytesRef id) {
    int end = id.offset + id.length;
    int number = end;
    while (number > id.offset && id.bytes[number - 1] >= '0' && id.bytes[number - 1] <= '9') {
      number--;
    }
    if (number == end || number == id.offset || id.bytes[number - 1] != '#') {
      return id;
    }
    key.copyBytes(id.bytes, id.offset, number - id.offset);
    for (int digits = end - number; digits < DIGITS; digits++) {
      key.append((byte) '0');
    }
    key.append(id.bytes, number, end - number);
    return key.get();
  }
}
