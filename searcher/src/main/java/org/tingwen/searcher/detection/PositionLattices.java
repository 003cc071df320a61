package org.tingwen.searcher.detection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.lattice.LatticeBuilder;
import org.tingwen.indexer.lattice.Sound;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SoundedWord;

/**
 * The documents of one segment of any Lucene index that have terms near a name, and their lattices,
 * made from those terms' positions. All other terms stand in them as unknown sounds.
 */
public final class PositionLattices extends DocIdSetIterator {
  /** About the negative log frequency of a syllable. */
  private static final double COST = 6;

  private static final SoundedWord UNKNOWN = syllable(Sound.UNWRITTEN, "");

  /** No alignment bridges more unknown sounds than this. */
  private static final int LONGEST_GAP = 4;

  /** A term's postings, and what it puts at its position and, for a pair, at the next. */
  private record Cursor(PostingsEnum postings, List<List<SoundedWord>> slots) {}

  private final PriorityQueue<Cursor> cursors =
      new PriorityQueue<>(Comparator.comparingInt(cursor -> cursor.postings.docID()));
  private final long cost;
  private int document = -1;

  /** Goes through the terms, which are of the given kind and must have positions. */
  public PositionLattices(Terms terms, Field kind, Detector detector, MandarinAnalyzer analyzer)
      throws IOException {
    TermsEnum each = terms.iterator();
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      List<List<SoundedWord>> slots = slots(term.utf8ToString(), kind, analyzer);
      List<Sound> sounds =
          slots.stream().flatMap(List::stream).flatMap(word -> word.sounds().stream()).toList();
      List<Sound> value =
          slots.stream().flatMap(List::stream).flatMap(word -> word.equivalent().stream()).toList();
      if (detector.patterns().stream()
          .anyMatch(one -> one.overlaps(sounds) || one.overlaps(value))) {
        cursors.add(new Cursor(each.postings(null, PostingsEnum.POSITIONS), slots));
      }
    }
    cost = cursors.stream().mapToLong(cursor -> cursor.postings.cost()).sum();
  }

  private static List<List<SoundedWord>> slots(String term, Field kind, MandarinAnalyzer analyzer) {
    return switch (kind) {
      case WORD -> List.of(SoundedWord.allOf(term, analyzer.analyze(term), analyzer.mandarin()));
      case SYLLABLE -> List.of(List.of(syllable(Sound.ANY, term)));
      case PAIR ->
          Arrays.stream(term.split("_", 2))
              .map(base -> List.of(syllable(Sound.ANY, base)))
              .toList();
    };
  }

  private static SoundedWord syllable(char character, String base) {
    return new SoundedWord(
        SoundedWord.Kind.CHARACTERS, List.of(Sound.of(character, base, 0)), List.of(), COST, false);
  }

  @Override
  public int docID() {
    return document;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(document + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    while (!cursors.isEmpty() && cursors.element().postings.docID() < target) {
      Cursor behind = cursors.remove();
      if (behind.postings.advance(target) != NO_MORE_DOCS) {
        cursors.add(behind);
      }
    }
    document = cursors.isEmpty() ? NO_MORE_DOCS : cursors.element().postings.docID();
    return document;
  }

  @Override
  public long cost() {
    return cost;
  }

  /** The lattice of the current document, which can be read once. */
  public SoundLattice lattice() throws IOException {
    SortedMap<Integer, Set<List<SoundedWord>>> byPosition = new TreeMap<>();
    List<Cursor> here = new ArrayList<>();
    while (!cursors.isEmpty() && cursors.element().postings.docID() == document) {
      here.add(cursors.remove());
    }
    cursors.addAll(here);
    for (Cursor cursor : here) {
      for (int left = cursor.postings.freq(); left > 0; left--) {
        int position = cursor.postings.nextPosition();
        for (List<SoundedWord> slot : cursor.slots) {
          byPosition.computeIfAbsent(position++, unused -> new LinkedHashSet<>()).add(slot);
        }
      }
    }
    LatticeBuilder builder = new LatticeBuilder();
    int next = 0;
    for (Map.Entry<Integer, Set<List<SoundedWord>>> slot : byPosition.entrySet()) {
      Collections.nCopies(Math.min(LONGEST_GAP, slot.getKey() - next), UNKNOWN)
          .forEach(builder::write);
      int from = builder.node();
      Iterator<List<SoundedWord>> rivals = slot.getValue().iterator();
      rivals.next().forEach(builder::write);
      rivals.forEachRemaining(words -> builder.branch(from, builder.node(), words));
      next = slot.getKey() + 1;
    }
    builder.write(UNKNOWN);
    return builder.build();
  }
}
