package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.Rescorer;
import org.tingwen.recognizer.transcript.Alternative;

/** The whole search for one utterance. Safe to share between threads. */
public final class Decoder {
  /** The histories that the longer language models score, for each word of the best sentence. */
  private static final int RESCORED_A_WORD = 25;

  /** The log unigram probability below which a word is rare. */
  private static final double RARE = Math.log(3e-5);

  private static final double LEAST_RARE_POSTERIOR = 0.01;

  private static final Decoding NOTHING = new Decoding(List.of(), List.of());

  private final Lexicon lexicon;
  private final StateTying tying;
  private final NGramModel bigram;
  private final NGramModel trigram;
  private final Rescorer rescorer;
  private final SearchOptions options;
  private final PrefixTree tree;
  private final SyllableLoop loop;
  private final Verifier verifier;
  private final LatticeTiming timing;
  private final Queue<TreeSearch> idleSearches = new ConcurrentLinkedQueue<>();

  /** For no rescoring, the language's trigram is its bigram again. */
  public Decoder(Rescorer language, StateTying tying, SearchOptions options) {
    this(
        language,
        tying,
        options,
        new PrefixTree(language.base().lexicon(), tying, language.base().bigram()));
  }

  private Decoder(Rescorer language, StateTying tying, SearchOptions options, PrefixTree tree) {
    this.lexicon = language.base().lexicon();
    this.tying = tying;
    this.bigram = language.base().bigram();
    this.trigram = language.base().trigram();
    this.rescorer = language;
    this.options = options;
    this.tree = tree;
    loop = new SyllableLoop(tying);
    verifier = new Verifier(tying);
    timing = new LatticeTiming(tree, tying, options);
  }

  /** One that shares this one's models. */
  public Decoder with(SearchOptions others) {
    return new Decoder(rescorer, tying, others, tree);
  }

  /**
   * The best words for an acoustic model's scores, which are scaled in place, and if they are
   * wanted the rare words that the graph also holds.
   */
  public Decoding decode(float[][] scores, boolean withRareWords) {
    return scores.length == 0
        ? NOTHING
        : search(scores, graph -> decode(graph, scores, withRareWords));
  }

  /** The same, after a finer acoustic model has scored the graph again. */
  public Decoding decode(
      float[][] scores, boolean withRareWords, ToDoubleFunction<Phrase> logLikelihood) {
    return scores.length == 0
        ? NOTHING
        : search(
            scores,
            graph -> decode(timing.rescored(graph, scores, logLikelihood), scores, withRareWords));
  }

  /** The graph under the bigram, for one frame or more. */
  public Lattice lattice(float[][] scores) {
    return search(scores, graph -> timing.timed(graph, scores));
  }

  /** A graph is valid only while its search is not in other use. */
  private <T> T search(float[][] scores, Function<WordGraph, T> reader) {
    for (float[] frame : scores) {
      scale(frame);
    }
    TreeSearch search =
        Objects.requireNonNullElseGet(
            idleSearches.poll(), () -> new TreeSearch(tree, bigram, options));
    T result =
        reader.apply(
            search.search(scores, options.lookAhead() ? loop.withLookAhead(scores) : scores));
    idleSearches.add(search);
    return result;
  }

  private Decoding decode(WordGraph graph, float[][] scores, boolean withRareWords) {
    var rescored = new RescoredGraph(graph, trigram, options.graphBeam());
    if (!rescorer.isEmpty()) {
      rescored.rescore(rescorer::logScores, RESCORED_A_WORD * (rescored.bestPath().length + 1));
    }
    ArcPosteriors posteriors = rescored.posteriors();
    int[] path =
        options.consensus()
            ? posteriors.consensus(rescored.bestPath(), lexicon)
            : rescored.bestPath();
    List<Map<Integer, Double>> confusions = posteriors.confusions(path);
    List<HeardWord> words = new ArrayList<>();
    for (int place = 0; place < path.length; place++) {
      words.add(heard(graph, path[place], confusions.get(place), scores));
    }
    List<Decoding.RareWord> rareWords =
        withRareWords ? rareWords(posteriors, path, words) : List.of();
    return new Decoding(
        SpeechCheck.keepSpeech(words, tying, scores, options.leastEvidence()), rareWords);
  }

  private List<Decoding.RareWord> rareWords(
      ArcPosteriors posteriors, int[] path, List<HeardWord> words) {
    List<Decoding.RareWord> rare = new ArrayList<>();
    posteriors
        .substitutions(path, this::isRare)
        .forEach(
            (one, posterior) -> {
              if (posterior >= LEAST_RARE_POSTERIOR) {
                rare.add(
                    new Decoding.RareWord(
                        lexicon.words().get(one.word()),
                        words.get(one.first()).start(),
                        words.get(one.last()).end(),
                        Math.min(1, posterior)));
              }
            });
    return rare;
  }

  private boolean isRare(int word) {
    return word > Lexicon.SENTENCE_END
        && lexicon.words().get(word).length() > 1
        && (lexicon.isAdded(word) || bigram.logProbability(word) < RARE);
  }

  /** Measuring from the frame's silence keeps the sums small enough for floats. */
  private void scale(float[] frame) {
    float origin = frame[StateTying.SILENCE];
    float scale = options.acousticScale();
    for (int senone = 0; senone < tying.senoneCount(); senone++) {
      frame[senone] = scale * (frame[senone] - origin);
    }
  }

  private HeardWord heard(
      WordGraph graph, int arc, Map<Integer, Double> confusion, float[][] scores) {
    int word = graph.word(arc);
    List<AlignedSyllable> syllables =
        Aligner.alignWord(
            tying,
            tree.pronunciation(graph.entries[arc]),
            graph.starts[arc],
            graph.end(arc),
            FrameScores.of(scores));
    Map<String, Double> rivals = new LinkedHashMap<>();
    confusion.forEach((rival, posterior) -> rivals.put(lexicon.words().get(rival), posterior));
    rivals.remove(lexicon.words().get(word));
    return new HeardWord(
        lexicon.words().get(word),
        syllables,
        Math.min(1, confusion.getOrDefault(word, 0.0)),
        verifier.score(syllables, scores),
        bigram.logProbability(word),
        Alternative.likeliest(rivals));
  }
}
