package org.tingwen.recognizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.Pronunciation;

/**
 * The lexicon as a tree of HMM states, in which words that start alike share their first states.
 * The root is the silence that may come before a word. Nodes are numbered breadth first, so a
 * node's children, like the entries that end in it, are a range of numbers.
 */
final class PrefixTree {
  static final int ROOT = 0;

  /** One pronunciation of one word. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Entry(int word, Pronunciation way, int[] senones) {}

  final int[] senones;
  final int[] firstChild;
  final int[] firstEntry;

  /** The best unigram log probability of the words at and below each node. */
  final float[] lookAhead;

  final int[] entryWords;
  final float[] entryLogProbabilities;
  private final Pronunciation[] entryPronunciations;

  PrefixTree(Lexicon lexicon, StateTying tying, NGramModel unigrams) {
    Entry[] entries = sortedEntries(lexicon, tying);
    int nodes = countNodes(entries);
    senones = new int[nodes];
    firstChild = new int[nodes + 1];
    firstEntry = new int[nodes + 1];
    lookAhead = new float[nodes];
    entryWords = new int[entries.length];
    entryLogProbabilities = new float[entries.length];
    entryPronunciations = new Pronunciation[entries.length];
    grow(entries);
    for (int node = nodes - 1; node >= ROOT; node--) {
      float best = Float.NEGATIVE_INFINITY;
      for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
        best =
            Math.max(
                best, unigrams.logProbability(entryWords[entry]) + entryLogProbabilities[entry]);
      }
      for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
        best = Math.max(best, lookAhead[child]);
      }
      lookAhead[node] = best;
    }
  }

  private static Entry[] sortedEntries(Lexicon lexicon, StateTying tying) {
    List<Entry> entries = new ArrayList<>();
    for (int word = 0; word < lexicon.size(); word++) {
      for (Pronunciation way : lexicon.pronunciations(word)) {
        if (tying.covers(way.syllables())) {
          entries.add(new Entry(word, way, tying.senones(way.syllables())));
        }
      }
    }
    entries.sort((a, b) -> Arrays.compare(a.senones, b.senones));
    return entries.toArray(Entry[]::new);
  }

  private static int countNodes(Entry[] sorted) {
    int nodes = 1;
    int[] previous = {};
    for (Entry entry : sorted) {
      int shared = Arrays.mismatch(previous, entry.senones);
      nodes += shared < 0 ? 0 : entry.senones.length - shared;
      previous = entry.senones;
    }
    return nodes;
  }

  /** Each node stands for a range of the sorted entries that agree up to its depth. */
  private void grow(Entry[] sorted) {
    int[] from = new int[senones.length];
    int[] to = new int[senones.length];
    int[] depth = new int[senones.length];
    senones[ROOT] = StateTying.SILENCE;
    to[ROOT] = sorted.length;
    int nodes = 1;
    int placed = 0;
    for (int node = ROOT; node < senones.length; node++) {
      firstChild[node] = nodes;
      for (int i = from[node]; i < to[node]; i++) {
        Entry entry = sorted[i];
        if (entry.senones.length == depth[node]) {
          entryWords[placed] = entry.word;
          entryLogProbabilities[placed] = entry.way.logProbability();
          entryPronunciations[placed++] = entry.way;
          continue;
        }
        int senone = entry.senones[depth[node]];
        if (nodes == firstChild[node] || senones[nodes - 1] != senone) {
          senones[nodes] = senone;
          from[nodes] = i;
          depth[nodes++] = depth[node] + 1;
        }
        to[nodes - 1] = i + 1;
      }
      firstEntry[node + 1] = placed;
    }
    firstChild[senones.length] = nodes;
  }

  Pronunciation pronunciation(int entry) {
    return entryPronunciations[entry];
  }
}
