package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.lattice.SyllableCodes;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.indexer.store.Schema;
import org.tingwen.mandarin.readings.Spelling;
import org.tingwen.mandarin.text.Pinyin;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;

/** Reads pinyin initials, such as bjdx, as the words that the archive most often has for them. */
final class Initials {
  /** No syllable starts with i, u or v. */
  private static final Pattern LETTERS = Pattern.compile("[a-hj-tw-z]{2,10}");

  private static final int MOST_READINGS = 3;

  /** A reading is left out if the best is so many times as likely. */
  private static final double BEAM = 3;

  /** People abbreviate names and set phrases, not any words that happen to follow each other. */
  private static final double PER_WORD = 0.5;

  private static final double PER_LONE_CHARACTER = 0.25;

  /** Any letters are the initials of some stray characters in a large archive. */
  private static final double LEAST_WEIGHT = 0.1;

  /** These bound the time that it takes. */
  private static final int MOST_PAIRS = 4;

  private static final int MOST_STORIES = 20_000;

  private Initials() {}

  /** None if the letters are pinyin, or if some story has them as they are. */
  static List<String> readings(String letters, Lookup lookup) throws IOException {
    if (!LETTERS.matcher(letters).matches()
        || !Pinyin.parse(letters).isEmpty()
        || lookup.docFreq(Field.WORD, letters) > 0
        || lookup.postings(new Corpus.Key(Schema.PART, letters)).docFreq() > 0) {
      return List.of();
    }
    Map<String, Double> weights = new TreeMap<>();
    LatticeReader lattices = lookup.lattices();
    DocIdSetIterator each = new BitSetIterator(candidates(letters, lookup), 0);
    for (int read = 0;
        read < MOST_STORIES && each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS;
        read++) {
      SoundLattice lattice = lattices.read(each.docID());
      for (int start = 0; start + letters.length() <= lattice.length(); start++) {
        weigh(letters, lattice, start, weights);
      }
    }
    double best = weights.values().stream().mapToDouble(weight -> weight).max().orElse(0);
    return weights.entrySet().stream()
        .filter(reading -> reading.getValue() >= Math.max(LEAST_WEIGHT, best / BEAM))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MOST_READINGS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static FixedBitSet candidates(String letters, Lookup lookup) throws IOException {
    FixedBitSet stories = holdingPair(letters.charAt(0), letters.charAt(1), lookup);
    for (int i = 1; i < Math.min(MOST_PAIRS, letters.length() - 1); i++) {
      stories.and(holdingPair(letters.charAt(i), letters.charAt(i + 1), lookup));
    }
    return stories;
  }

  private static FixedBitSet holdingPair(char first, char second, Lookup lookup)
      throws IOException {
    FixedBitSet stories = new FixedBitSet(lookup.corpus().snapshot().documentLimit());
    List<String> seconds = syllables(second);
    for (String one : syllables(first)) {
      for (String other : seconds) {
        lookup.collect(Field.PAIR.label(), Field.pair(one, other), stories);
      }
    }
    return stories;
  }

  private static List<String> syllables(char initial) {
    return Spelling.bases().stream().filter(base -> base.charAt(0) == initial).toList();
  }

  /** Counts the whole words from an arc on, if they have these initials. */
  private static void weigh(
      String letters, SoundLattice lattice, int start, Map<String, Double> weights) {
    int end = start + letters.length();
    if (!lattice.startsWord(start) || !lattice.endsWord(end - 1)) {
      return;
    }
    double weight = 1;
    for (int arc = start; arc < end; arc++) {
      if (!SyllableCodes.base(lattice.syllable(arc)).regionMatches(0, letters, arc - start, 1)
          || !Character.isIdeographic(lattice.character(arc))
          || (arc > start && lattice.isAfterBreak(arc))) {
        return;
      }
      if (lattice.startsWord(arc)) {
        weight *= lattice.endsWord(arc) ? PER_LONE_CHARACTER : PER_WORD;
      }
    }
    StringBuilder words = new StringBuilder();
    IntStream.range(start, end).forEach(arc -> words.append(lattice.character(arc)));
    weights.merge(words.toString(), weight, Double::sum);
  }
}
