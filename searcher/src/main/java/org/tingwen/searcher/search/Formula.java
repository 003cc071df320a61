package org.tingwen.searcher.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.store.Counts;
import org.tingwen.indexer.store.Snapshot;

/**
 * A ranker's arithmetic for one field. A story's score is a sum over the query's terms of the
 * term's <em>weight</em>, which comes from the query, times its <em>worth</em> in that story.
 */
abstract class Formula {
  /** The number of stories. */
  final int stories;

  private Formula(Snapshot snapshot) {
    stories = snapshot.size();
  }

  static Formula of(Ranker ranker, Field field, Snapshot snapshot) {
    return switch (ranker) {
      case COSINE -> new Cosine(field, snapshot);
      case BM25 -> new Bm25(field, snapshot);
      case LIKELIHOOD -> new Likelihood(field, snapshot);
    };
  }

  /**
   * The weights of a query's terms.
   *
   * @param counts how often the query has each term
   * @param boosts a factor for each
   * @param holders how many stories have each, at least one
   */
  abstract double[] weights(double[] counts, double[] boosts, int[] holders);

  /** What a term is worth in a story; 0 if its frequency is. */
  abstract float worth(int document, int frequency, int holders);

  /** The factor that keeps a stand-in from counting for more than a commoner original would. */
  double discount(int holders, int originalHolders) {
    return 1;
  }

  private static float[] perStory(Snapshot snapshot, IntToDoubleFunction value) {
    float[] values = new float[snapshot.documentLimit()];
    for (int document = 0; document < values.length; document++) {
      values[document] = (float) value.applyAsDouble(document);
    }
    return values;
  }

  private static double meanTermCount(Field field, Snapshot snapshot) {
    return snapshot.statistics().totalTermCount(field) / Math.max(snapshot.size(), 1);
  }

  private static double inverse(double value) {
    return value > 0 ? 1 / value : 0;
  }

  private static final class Cosine extends Formula {
    private static final float[] DAMPED = new float[256];

    static {
      for (int frequency = 0; frequency < DAMPED.length; frequency++) {
        DAMPED[frequency] = (float) Counts.damp(Counts.decode(frequency));
      }
    }

    private final float[] inverseLengths;

    Cosine(Field field, Snapshot snapshot) {
      super(snapshot);
      inverseLengths =
          perStory(snapshot, story -> inverse(snapshot.statistics().vectorLength(field, story)));
    }

    /** The unit query vector, times the IDF that belongs to the story's side. */
    @Override
    double[] weights(double[] counts, double[] boosts, int[] holders) {
      double[] vector = new double[counts.length];
      double squares = 0;
      for (int i = 0; i < vector.length; i++) {
        double idf = idf(holders[i]);
        double component = boosts[i] * Counts.damp(counts[i]) * idf;
        squares += component * component;
        vector[i] = component * idf;
      }
      double scale = inverse(Math.sqrt(squares));
      Arrays.setAll(vector, i -> vector[i] * scale);
      return vector;
    }

    @Override
    float worth(int document, int frequency, int holders) {
      float damped =
          frequency < DAMPED.length
              ? DAMPED[frequency]
              : (float) Counts.damp(Counts.decode(frequency));
      return damped * inverseLengths[document];
    }

    @Override
    double discount(int holders, int originalHolders) {
      return Math.pow(idf(originalHolders) / idf(holders), 2);
    }

    private double idf(int holders) {
      return Math.log((double) stories / holders);
    }
  }

  private static final class Bm25 extends Formula {
    private static final double K1 = 1.2;
    private static final double B = 0.75;

    /** The count at which a term has half the worth that it can have. */
    private final float[] halfway;

    Bm25(Field field, Snapshot snapshot) {
      super(snapshot);
      double scale = B * inverse(meanTermCount(field, snapshot));
      halfway =
          perStory(
              snapshot,
              story -> K1 * (1 - B + scale * snapshot.statistics().termCount(field, story)));
    }

    @Override
    double[] weights(double[] counts, double[] boosts, int[] holders) {
      double[] weights = new double[counts.length];
      Arrays.setAll(weights, i -> boosts[i] * Counts.damp(counts[i]) * idf(holders[i]) * (K1 + 1));
      return weights;
    }

    @Override
    float worth(int document, int frequency, int holders) {
      float count = (float) Counts.decode(frequency);
      return count / (count + halfway[document]);
    }

    @Override
    double discount(int holders, int originalHolders) {
      return idf(originalHolders) / idf(holders);
    }

    private double idf(int holders) {
      return Math.log(1 + (stories - holders + 0.5) / (holders + 0.5));
    }
  }

  /**
   * The log of how much likelier the query is under a mixture of story and archive than under the
   * archive alone. The archive's model goes by document frequencies.
   */
  private static final class Likelihood extends Formula {
    /** The story's share of the mixture. */
    private static final double STORY_SHARE = 0.15;

    private final float[] scales;

    Likelihood(Field field, Snapshot snapshot) {
      super(snapshot);
      double odds = STORY_SHARE / (1 - STORY_SHARE) * snapshot.statistics().totalTermCount(field);
      scales =
          perStory(
              snapshot, story -> odds * inverse(snapshot.statistics().termCount(field, story)));
    }

    @Override
    double[] weights(double[] counts, double[] boosts, int[] holders) {
      double[] weights = new double[counts.length];
      Arrays.setAll(weights, i -> boosts[i] * counts[i]);
      return weights;
    }

    @Override
    float worth(int document, int frequency, int holders) {
      return (float) Math.log1p(Counts.decode(frequency) * scales[document] / holders);
    }

    @Override
    double discount(int holders, int originalHolders) {
      return Math.log1p(stories * STORY_SHARE / originalHolders)
          / Math.log1p(stories * STORY_SHARE / holders);
    }
  }
}
