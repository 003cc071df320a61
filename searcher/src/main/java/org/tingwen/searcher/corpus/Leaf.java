package org.tingwen.searcher.corpus;

import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * One segment, as a commit has it. Its own document numbers start at 0.
 *
 * @param ord its place among the commit's segments
 * @param base what makes its document numbers the commit's
 * @param live its stories that are not removed; null if that is all
 */
public record Leaf(int ord, int base, LeafReader reader, @Nullable FixedBitSet live) {
  static Leaf of(LeafReaderContext context) {
    Bits live = context.reader().getLiveDocs();
    return new Leaf(
        context.ord,
        context.docBase,
        context.reader(),
        live == null ? null : FixedBitSet.copyOf(live));
  }

  /** One more than its largest document number. */
  public int size() {
    return reader.maxDoc();
  }

  public boolean isLive(int document) {
    return live == null || live.get(document);
  }

  /** A bit for each live story of a {@linkplain LeafPostings#BLOCK block}. */
  public long liveIn(int block) {
    return live == null ? -1L : live.getBits()[block];
  }

  /** Adds the live ones among some stories of a block to a set of the commit's. */
  public void addLive(int block, long stories, FixedBitSet all) {
    long own = stories & liveIn(block);
    int word = base / Long.SIZE + block;
    int shift = base % Long.SIZE;
    all.getBits()[word] |= own << shift;
    if (word + 1 < all.getBits().length) {
      all.getBits()[word + 1] |= own >>> 1 >>> (Long.SIZE - 1 - shift);
    }
  }

  /** The same in every commit that has the segment, whatever is removed from it. */
  Object identity() {
    return reader.getCoreCacheHelper().getKey();
  }
}
