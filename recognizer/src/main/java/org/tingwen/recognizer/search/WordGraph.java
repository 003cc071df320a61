package org.tingwen.recognizer.search;

import java.util.Arrays;
import java.util.BitSet;
import org.tingwen.recognizer.language.Lexicon;

/**
 * The words that the search found plausible. A node is a word ending at a frame. An arc is a word
 * with any silence before it, and its acoustic and language scores are kept apart. Every arc comes
 * after all arcs into the node that it leaves, and the last node is the sentence end.
 */
final class WordGraph {
  static final int START = 0;

  /** The entry of an arc into the sentence end, which holds only silence. */
  static final int NO_ENTRY = -1;

  int nodeCount;
  int[] nodeWords = new int[1024];

  /** The frame after the node's word. */
  int[] nodeFrames = new int[1024];

  /** The score of the best path to each node. */
  float[] nodeScores = new float[1024];

  int arcCount;
  int[] sources = new int[1024];
  int[] targets = new int[1024];

  /** The pronunciation, as an entry of the prefix tree. */
  int[] entries = new int[1024];

  /** The first frame of the word itself, after the silence. */
  int[] starts = new int[1024];

  /** With the cost of the pronunciation and the word penalty. */
  float[] acousticScores = new float[1024];

  float[] languageScores = new float[1024];

  void clear() {
    nodeCount = 0;
    arcCount = 0;
    nodeScores[addNode(Lexicon.SENTENCE_START, 0)] = 0;
  }

  int addNode(int word, int frame) {
    if (nodeCount == nodeWords.length) {
      nodeWords = Arrays.copyOf(nodeWords, 2 * nodeCount);
      nodeFrames = Arrays.copyOf(nodeFrames, 2 * nodeCount);
      nodeScores = Arrays.copyOf(nodeScores, 2 * nodeCount);
    }
    nodeWords[nodeCount] = word;
    nodeFrames[nodeCount] = frame;
    nodeScores[nodeCount] = Float.NEGATIVE_INFINITY;
    return nodeCount++;
  }

  /** The score is that of the whole path to the target, the arc's language score included. */
  void addArc(int source, int target, int entry, int start, float score, float languageScore) {
    if (arcCount == sources.length) {
      sources = Arrays.copyOf(sources, 2 * arcCount);
      targets = Arrays.copyOf(targets, 2 * arcCount);
      entries = Arrays.copyOf(entries, 2 * arcCount);
      starts = Arrays.copyOf(starts, 2 * arcCount);
      acousticScores = Arrays.copyOf(acousticScores, 2 * arcCount);
      languageScores = Arrays.copyOf(languageScores, 2 * arcCount);
    }
    sources[arcCount] = source;
    targets[arcCount] = target;
    entries[arcCount] = entry;
    starts[arcCount] = start;
    acousticScores[arcCount] = score - languageScore - nodeScores[source];
    languageScores[arcCount++] = languageScore;
    nodeScores[target] = Math.max(nodeScores[target], score);
  }

  int word(int arc) {
    return nodeWords[targets[arc]];
  }

  int end(int arc) {
    return nodeFrames[targets[arc]];
  }

  float bestScore() {
    return nodeScores[nodeCount - 1];
  }

  /** In order, the arcs that lie on a sentence within the beam of the best. */
  int[] arcsWithin(float beam) {
    float[] remaining = new float[nodeCount];
    Arrays.fill(remaining, 0, nodeCount - 1, Float.NEGATIVE_INFINITY);
    var kept = new BitSet();
    for (int arc = arcCount - 1; arc >= 0; arc--) {
      float onward = acousticScores[arc] + languageScores[arc] + remaining[targets[arc]];
      remaining[sources[arc]] = Math.max(remaining[sources[arc]], onward);
      if (nodeScores[sources[arc]] + onward > bestScore() - beam) {
        kept.set(arc);
      }
    }
    return kept.stream().toArray();
  }
}
