package org.tingwen.searcher.detection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.lattice.Sound;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.indexer.store.Schema;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.SoundPattern.Unit;

/** The stories that may hold a pattern, from the index's postings alone. */
public final class Candidates {
  /** The rest of a longer pattern would add little but time. */
  private static final int MOST_SYLLABLES = 8;

  /** A pair that more stories hold is a word in its own right, and no sign of a name by itself. */
  private static final int RARE = 1000;

  private final Lookup lookup;
  private final int documents;

  private Candidates(Lookup lookup) {
    this.lookup = lookup;
    this.documents = lookup.corpus().snapshot().documentLimit();
  }

  public static FixedBitSet of(Detector detector, Lookup lookup) throws IOException {
    Candidates candidates = new Candidates(lookup);
    FixedBitSet stories = new FixedBitSet(candidates.documents);
    for (SoundPattern pattern : detector.patterns()) {
      stories.or(candidates.of(pattern));
    }
    return stories;
  }

  private FixedBitSet of(SoundPattern pattern) throws IOException {
    List<String> runs = new ArrayList<>();
    for (int unit = 0; unit < pattern.size(); unit++) {
      if (pattern.syllable(unit) == SyllableCodes.NONE) {
        Sound sound = pattern.unit(unit).sound();
        boolean goesOn = !runs.isEmpty() && pattern.unit(unit - 1).sound().start() == sound.start();
        runs.add((goesOn ? runs.remove(runs.size() - 1) : "") + sound.character());
      } else if (!runs.isEmpty()) {
        break;
      }
    }
    if (!runs.isEmpty()) {
      return bySpelling(runs);
    }
    return pattern.size() == 1 ? bySyllable(pattern.unit(0)) : byPairs(pattern);
  }

  /** Letters and digits are never near others: a story has these joined, or each by itself. */
  private FixedBitSet bySpelling(List<String> runs) throws IOException {
    FixedBitSet stories = spelling(runs.get(0));
    for (String run : runs.subList(1, runs.size())) {
      stories.and(spelling(run));
    }
    stories.or(spelling(String.join("", runs)));
    return stories;
  }

  private FixedBitSet spelling(String term) throws IOException {
    FixedBitSet stories = new FixedBitSet(documents);
    lookup.collect(Field.WORD.label(), term, stories);
    lookup.collect(Schema.PART, term, stories);
    return stories;
  }

  private FixedBitSet bySyllable(Unit unit) throws IOException {
    FixedBitSet stories = new FixedBitSet(documents);
    for (int syllable : unit.homographs()) {
      lookup.collect(Field.SYLLABLE.label(), SyllableCodes.base(syllable), stories);
    }
    return stories;
  }

  /**
   * Each pair of the pattern gives a story a vote if it has that pair or a near one, and a second
   * for the pair itself if that is rare. A story may lack as many as one wrong syllable costs it.
   */
  private FixedBitSet byPairs(SoundPattern pattern) throws IOException {
    int size = Math.min(pattern.size(), MOST_SYLLABLES);
    byte[] votes = new byte[documents];
    FixedBitSet stories = new FixedBitSet(documents);
    int needed = size == 2 ? 1 : Math.max(2, size - 2);
    for (int first = 0; first + 1 < size; first++) {
      FixedBitSet holding = own(pattern, first, first + 1);
      if (isRare(holding)) {
        vote(holding, votes, needed, stories);
      }
      collectNear(pattern, first, holding);
      // These are what is left of the pair where a syllable is lost.
      for (int start = Math.max(0, first - 1); start <= first && start + 2 < size; start++) {
        FixedBitSet skipping = own(pattern, start, start + 2);
        if (size > 3 || isRare(skipping)) {
          holding.or(skipping);
        }
      }
      vote(holding, votes, needed, stories);
    }
    return stories;
  }

  private static boolean isRare(FixedBitSet stories) {
    return stories.cardinality() <= RARE;
  }

  private static void vote(FixedBitSet holding, byte[] votes, int needed, FixedBitSet elected)
      throws IOException {
    DocIdSetIterator each = new BitSetIterator(holding, 0);
    while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (++votes[each.docID()] >= needed) {
        elected.set(each.docID());
      }
    }
  }

  /** The stories that have two units of a pattern as a pair. */
  private FixedBitSet own(SoundPattern pattern, int first, int second) throws IOException {
    FixedBitSet stories = new FixedBitSet(documents);
    for (int one : pattern.unit(first).homographs()) {
      for (int other : pattern.unit(second).homographs()) {
        collectPair(one, other, stories);
      }
    }
    return stories;
  }

  private void collectNear(SoundPattern pattern, int first, FixedBitSet stories)
      throws IOException {
    for (int one = 1; one < SyllableCodes.LIMIT; one++) {
      float left = SoundPattern.NEAR - pattern.substitution(first, one);
      for (int other = 1; left >= 0 && other < SyllableCodes.LIMIT; other++) {
        if (pattern.substitution(first + 1, other) <= left) {
          collectPair(one, other, stories);
        }
      }
    }
  }

  private void collectPair(int first, int second, FixedBitSet stories) throws IOException {
    String pair = Field.pair(SyllableCodes.base(first), SyllableCodes.base(second));
    lookup.collect(Field.PAIR.label(), pair, stories);
  }
}
