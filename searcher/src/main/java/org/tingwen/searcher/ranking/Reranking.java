package org.tingwen.searcher.ranking;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.query.Keywords;
import org.tingwen.searcher.query.QueryPlan;

/**
 * Raises the top stories in which the query stands together and in order. No score falls, so they
 * all stay ahead of the rest, and pages join up.
 */
public final class Reranking {
  /** So many stories are looked at. */
  public static final int DEPTH = 30;

  /** A longer query is seldom said word for word, so its keywords are not looked for. */
  private static final int SHORT_QUERY = 16;

  /** How much of the way to 1 a score goes if the story has every keyword exactly. */
  private static final double MENTIONED = 0.8;

  private final Proximity proximity;
  private final @Nullable Keywords keywords;
  private final LatticeReader lattices;

  public Reranking(
      QueryPlan plan, List<WeightedTerm> terms, IOSupplier<Keywords> keywords, Lookup lookup)
      throws IOException {
    proximity = new Proximity(plan, terms, lookup.corpus().snapshot().size());
    this.keywords = plan.text().length() <= SHORT_QUERY ? keywords.get() : null;
    lattices = lookup.lattices();
  }

  /** The factor on a story's cosine, which is 1 or more. */
  public double factor(int document, double cosine) throws IOException {
    if (cosine <= 0 || cosine >= 1) {
      return 1;
    }
    SoundLattice lattice = lattices.read(document);
    double mentioned = 0;
    if (keywords != null) {
      Keywords.Found found = keywords.in(document, lattice);
      mentioned = MENTIONED * (found.exact() ? 1 : found.probability());
    }
    double left = (1 - cosine) * (1 - proximity.of(lattice)) * (1 - mentioned);
    return (1 - left) / cosine;
  }
}
