package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tingwen.recognizer.acoustic.FrameScores;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Aligner;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.transcript.Alternative;

/** The whole search for one utterance. Safe to share between threads. */
public final class Decoder {
  private final Lexicon lexicon;
  private final StateTying tying;
  private final NGramModel bigram;
  private final NGramModel rescorer;
  private final SearchOptions options;
  private final PrefixTree tree;
  private final SyllableLoop loop;
  private final Verifier verifier;
  private final Queue<TreeSearch> idleSearches = new ConcurrentLinkedQueue<>();

  /** The rescorer is the trigram, or the bigram again for no rescoring. */
  public Decoder(
      Lexicon lexicon,
      StateTying tying,
      NGramModel bigram,
      NGramModel rescorer,
      SearchOptions options) {
    this.lexicon = lexicon;
    this.tying = tying;
    this.bigram = bigram;
    this.rescorer = rescorer;
    this.options = options;
    tree = new PrefixTree(lexicon, tying, bigram);
    loop = new SyllableLoop(tying);
    verifier = new Verifier(tying);
  }

  /** The best words for an acoustic model's scores, which are scaled in place. */
  public List<HeardWord> decode(float[][] scores) {
    if (scores.length == 0) {
      return List.of();
    }
    for (float[] frame : scores) {
      scale(frame);
    }
    TreeSearch search =
        Objects.requireNonNullElseGet(
            idleSearches.poll(), () -> new TreeSearch(tree, bigram, options));
    WordGraph graph = search.search(scores, options.lookAhead() ? loop.prospects(scores) : scores);
    var rescored = new RescoredGraph(graph, rescorer, options.graphBeam());
    int[] path = rescored.bestPath();
    List<Map<Integer, Double>> confusions = rescored.confusions(path);
    List<HeardWord> words = new ArrayList<>();
    for (int place = 0; place < path.length; place++) {
      words.add(heard(graph, path[place], confusions.get(place), scores));
    }
    idleSearches.add(search);
    return SpeechCheck.keepSpeech(words, tying, scores, options.leastEvidence());
  }

  /** Measuring from the frame's silence keeps the sums small enough for floats. */
  private void scale(float[] frame) {
    float origin = frame[StateTying.SILENCE];
    float scale = options.acousticScale();
    for (int senone = 0; senone < frame.length; senone++) {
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
        Alternative.likeliest(rivals));
  }
}
