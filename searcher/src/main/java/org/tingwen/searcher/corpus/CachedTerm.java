package org.tingwen.searcher.corpus;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/** A term's postings in each segment of a commit. A later commit takes over those it can. */
final class CachedTerm {
  /**
   * Tells a segment, and what is removed from it. A term may stay cached long after the segment is
   * gone, so this must not hold the key that keeps a {@link LeafCache}'s values alive.
   */
  record LeafState(BytesRef identity, int stories) {
    static LeafState of(Leaf leaf) {
      SegmentInfo segment = ((SegmentReader) leaf.reader()).getSegmentInfo().info;
      return new LeafState(new BytesRef(segment.getId()), leaf.reader().numDocs());
    }
  }

  /**
   * A term gets {@link DensePostings} if one story in so many has it. It does so in all segments
   * alike, so that equal stories add up their terms in one order, and tie exactly.
   */
  private static final int SPARSITY = 64;

  private final List<LeafState> states;
  private final LeafPostings[] postings;
  private final int[] docFreqs;
  private final int docFreq;
  private final boolean dense;
  private final int ramBytes;

  /** Reads only the segments that are new since the earlier commit, if there was one. */
  CachedTerm(Corpus corpus, @Nullable CachedTerm earlier, IOFunction<Leaf, LeafPostings> reading)
      throws IOException {
    states = corpus.leafStates();
    postings = new LeafPostings[states.size()];
    docFreqs = new int[states.size()];
    for (Leaf leaf : corpus.leaves()) {
      LeafState state = states.get(leaf.ord());
      int was = earlier == null ? -1 : earlier.placeOf(state.identity);
      LeafPostings own = earlier == null || was < 0 ? reading.apply(leaf) : earlier.postings[was];
      postings[leaf.ord()] = own;
      if (earlier != null && was >= 0 && earlier.states.get(was).stories == state.stories) {
        docFreqs[leaf.ord()] = earlier.docFreqs[was];
      } else {
        docFreqs[leaf.ord()] = leaf.live() == null ? own.size() : own.countLive(leaf.live());
      }
    }
    docFreq = Arrays.stream(docFreqs).sum();
    dense =
        (earlier != null && earlier.dense)
            || docFreq >= Math.max(LeafPostings.BLOCK, corpus.snapshot().size() / SPARSITY);
    int bytes = 3 * LeafPostings.OVERHEAD_BYTES + 2 * Integer.BYTES * states.size();
    for (Leaf leaf : corpus.leaves()) {
      if (dense && postings[leaf.ord()] instanceof SparsePostings sparse && sparse.size() > 0) {
        postings[leaf.ord()] = new DensePostings(sparse, leaf.size());
      }
      bytes += postings[leaf.ord()].ramBytes();
    }
    ramBytes = bytes;
  }

  @SuppressWarnings("ReferenceEquality") // each commit has one such list
  boolean isOf(Corpus corpus) {
    return states == corpus.leafStates();
  }

  LeafPostings in(Leaf leaf) {
    return postings[leaf.ord()];
  }

  int docFreq() {
    return docFreq;
  }

  int ramBytes() {
    return ramBytes;
  }

  private int placeOf(BytesRef identity) {
    for (int place = 0; place < states.size(); place++) {
      if (states.get(place).identity.equals(identity)) {
        return place;
      }
    }
    return -1;
  }
}
