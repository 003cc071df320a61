package org.tingwen.trainer.gaussian;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.Mixture;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.GaussianFeatures;
import org.tingwen.recognizer.frontend.FrontEnd;
import org.tingwen.recognizer.frontend.SplicedFrontEnd;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;

/** Viterbi training of Gaussian HMMs: fit the mixtures to an alignment, align again, and so on. */
public final class GaussianTrainer {
  /** See {@link MixtureFit#fit}. It gives about 20,000 Gaussians on 12 hours. */
  public static final double RICHNESS = 0.6;

  private static final int INITIAL_STATES = 3;
  private static final int FINAL_STATES = 4;
  private static final int FLAT_START_EXAMPLES = 2500;
  private static final int FLAT_START_PASSES = 14;
  private static final int TIED_PASSES = 2;
  private static final int SENONES = 2000;

  /** LDA needs far fewer frames than there are, and neighbours add little. */
  private static final int LDA_STRIDE = 5;

  private final FeatureStore scratch;
  private final Consumer<String> log;

  /** Overwrites whatever the store holds. */
  public GaussianTrainer(FeatureStore scratch, Consumer<String> log) {
    this.scratch = scratch;
    this.log = log;
  }

  /** A model without context, from nothing but the transcripts of a sample of the examples. */
  public GaussianModel flatStart(List<Example> examples) throws IOException {
    FrontEnd mfcc = SplicedFrontEnd.MFCC;
    StateTying tying = new ContextTrees(INITIAL_STATES, FINAL_STATES, mfcc.dimensions()).grow(0);
    List<Example> sample = new ArrayList<>(Example.drawn(examples));
    Collections.shuffle(sample, new Random(0));
    List<AlignedExample> aligned =
        Workers.onAllCores(
            sample.subList(0, Math.min(sample.size(), FLAT_START_EXAMPLES)),
            example -> {
              float[][] features = mfcc.features(example.samples());
              scratch.write(example, features);
              return new AlignedExample(example, even(example, features, tying));
            });
    var corpus = new AlignedCorpus(AlignedCorpus.sidesOf(aligned), scratch);
    Densities densities = fit(corpus, Triphones.none(tying), mfcc.dimensions(), 0);
    for (int pass = 1; pass <= FLAT_START_PASSES; pass++) {
      corpus = realigned(corpus, densities);
      // Small mixtures at first: rich ones would learn the faults of the early alignments.
      densities = refit(corpus, densities, 0.3 * Math.pow((double) pass / FLAT_START_PASSES, 2));
    }
    return new GaussianModel(mfcc, densities, null, Recipe.MLLR);
  }

  /** Spreads the states evenly from the first loud frame to the last. */
  private static Alignment even(Example example, float[][] features, StateTying tying) {
    int[] loud = IntStream.range(0, features.length).filter(t -> features[t][0] > 0.3).toArray();
    List<Syllable> syllables =
        example.words().stream().flatMap(ways -> ways.get(0).syllables().stream()).toList();
    List<AlignedSyllable> aligned = new ArrayList<>();
    int states = INITIAL_STATES + FINAL_STATES;
    for (int i = 0; loud.length > 0 && tying.covers(syllables) && i < syllables.size(); i++) {
      int span = loud[loud.length - 1] - loud[0];
      int[] boundaries =
          IntStream.rangeClosed(i * states, (i + 1) * states)
              .map(state -> loud[0] + state * span / (states * syllables.size()))
              .toArray();
      aligned.add(new AlignedSyllable(syllables.get(i), boundaries));
    }
    return new Alignment(features.length, aligned, 0);
  }

  /** A model with tied context on one kind of features, from an earlier one's alignments. */
  public GaussianModel tied(GaussianFeatures kind, GaussianModel earlier, List<Example> examples)
      throws IOException {
    var corpus = new AlignedCorpus(AlignedCorpus.sidesOf(aligned(earlier, examples)), scratch);
    corpus.rewrite(side -> AlignedCorpus.samples(side).stream().map(kind::extract).toList());
    FrontEnd frontEnd =
        kind == GaussianFeatures.MFCC
            ? SplicedFrontEnd.MFCC
            : projectByLda(kind, earlier.tying(), corpus);
    Densities densities = tied(corpus, frontEnd.dimensions(), RICHNESS / 3);
    for (int pass = 1; pass <= TIED_PASSES; pass++) {
      corpus = realigned(corpus, densities);
      densities = refit(corpus, densities, RICHNESS * pass / TIED_PASSES);
    }
    return new GaussianModel(frontEnd, densities, null, Recipe.MLLR);
  }

  /** Grows the trees, and fits a mixture to each of their leaves. */
  public static Densities tied(AlignedCorpus corpus, int dimensions, double richness)
      throws IOException {
    var trees = new ContextTrees(INITIAL_STATES, FINAL_STATES, dimensions);
    corpus.forEach(trees::add);
    return fit(corpus, Triphones.none(trees.grow(SENONES)), dimensions, richness);
  }

  public static Densities refit(AlignedCorpus corpus, Densities earlier, double richness)
      throws IOException {
    return fit(corpus, earlier.triphones(), earlier.dimensions(), richness);
  }

  public static Densities fit(
      AlignedCorpus corpus, Triphones triphones, int dimensions, double richness)
      throws IOException {
    return new Densities(
        triphones,
        corpus.bySenone(
            triphones,
            frames -> MixtureFit.fit(frames.sample(), frames.count(), dimensions, richness)));
  }

  /** A draw of the examples, without those that are too short for their text. */
  public static List<AlignedExample> aligned(GaussianModel model, List<Example> examples)
      throws IOException {
    return present(
        Workers.onAllCores(
            Example.drawn(examples),
            example ->
                align(model.search(), example, model.frontEnd().features(example.samples()))));
  }

  /** None if the example is too short for its text. */
  public static Optional<AlignedExample> align(
      Densities densities, Example example, float[][] features) {
    return Aligner.align(
            densities.triphones().tying(),
            example.words(),
            features.length,
            densities.lazyScores(features))
        .map(alignment -> new AlignedExample(example, alignment));
  }

  public AlignedCorpus realigned(AlignedCorpus corpus, Densities densities) throws IOException {
    List<AlignedExample> aligned =
        present(
            Workers.onAllCores(
                corpus.examples(),
                old -> align(densities, old.example(), corpus.features().read(old.example()))));
    log.accept(
        String.format(
            Locale.ROOT,
            "%d senones, %d Gaussians: log likelihood %.2f a frame on %d clips",
            densities.mixtures().size(),
            densities.mixtures().stream().mapToInt(Mixture::size).sum(),
            aligned.stream().mapToDouble(one -> one.alignment().score()).sum()
                / aligned.stream().mapToLong(one -> one.alignment().frames()).sum(),
            aligned.size()));
    return new AlignedCorpus(AlignedCorpus.sidesOf(aligned), corpus.features());
  }

  private static List<AlignedExample> present(List<Optional<AlignedExample>> tried)
      throws IOException {
    List<AlignedExample> aligned = tried.stream().flatMap(Optional::stream).toList();
    if (aligned.isEmpty()) {
      throw new IOException("no clip is long enough for its text");
    }
    return aligned;
  }

  /** Projects the corpus's features, and returns the front end that makes such features. */
  private static FrontEnd projectByLda(
      GaussianFeatures kind, StateTying tying, AlignedCorpus corpus) throws IOException {
    var lda = new Lda(kind.splicedWidth());
    corpus.forEach(
        (features, alignment) -> {
          int[] senones = alignment.senones(tying);
          for (int t = 0; t < senones.length; t += LDA_STRIDE) {
            if (senones[t] != StateTying.SILENCE) {
              lda.add(Frames.splice(features, t, GaussianFeatures.SPLICE_REACH), senones[t]);
            }
          }
        });
    float[][] projection = lda.projection(GaussianFeatures.DIMENSIONS);
    corpus.rewrite(
        side ->
            corpus.read(side).stream().map(frames -> kind.project(frames, projection)).toList());
    return new SplicedFrontEnd(kind, projection);
  }
}
