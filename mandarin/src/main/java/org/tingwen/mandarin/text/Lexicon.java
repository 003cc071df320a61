package org.tingwen.mandarin.text;

import java.util.Collection;
import java.util.List;

/** Words in a prefix tree, whose edges are kept in one open-addressed hash table. */
final class Lexicon {
  static final int ROOT = 0;
  static final int NONE = -1;

  /** The number of running words that frequencies are counted in. */
  private static final double CORPUS_SIZE = 1.2e6;

  private final List<Word> words;
  private final float[] costs;

  /** Each slot holds an edge (parent node, character), or 0. Its child is node slot + 1. */
  private final long[] edges;

  /** For each node, 1 + the number of the word that ends there, or 0. */
  private final int[] wordAtNode;

  /** Of words with the same text, the last counts. */
  Lexicon(Collection<Word> entries) {
    words = List.copyOf(entries);
    costs = new float[words.size()];
    int characters = words.stream().mapToInt(word -> word.text().length()).sum();
    edges = new long[Integer.highestOneBit(characters + 1) * 2];
    wordAtNode = new int[edges.length + 1];
    for (int number = 0; number < words.size(); number++) {
      String text = words.get(number).text();
      int node = ROOT;
      for (int i = 0; i < text.length(); i++) {
        long edge = edge(node, text.charAt(i));
        int slot = slot(edge);
        edges[slot] = edge;
        node = slot + 1;
      }
      wordAtNode[node] = number + 1;
      costs[number] = costOfFrequency(words.get(number).frequency());
    }
  }

  /** The negative log probability of a word. */
  static float costOfFrequency(double frequency) {
    return (float) Math.log(CORPUS_SIZE / frequency);
  }

  /** The node reached from {@code node} by a character, or {@link #NONE}. */
  int child(int node, char c) {
    int slot = slot(edge(node, c));
    return edges[slot] == 0 ? NONE : slot + 1;
  }

  /** The number of the word that ends at a node, or {@link #NONE}. */
  int numberAt(int node) {
    return wordAtNode[node] - 1;
  }

  List<Word> words() {
    return words;
  }

  float cost(int number) {
    return costs[number];
  }

  private static long edge(int node, char c) {
    return (node + 1L) << Character.SIZE | c;
  }

  private int slot(long edge) {
    int mask = edges.length - 1;
    int slot = (int) ((edge * 0x9e3779b97f4a7c15L) >>> Integer.SIZE) & mask;
    while (edges[slot] != 0 && edges[slot] != edge) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
