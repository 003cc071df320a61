package org.tingwen.mandarin.text;

import com.hankcs.hanlp.corpus.tag.Nature;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the words of HanLP's core dictionary.
 *
 * <p>HanLP's own loader cannot list them, and prefers files in the working directory to those in
 * its jar. The file holds each word's counts by part of speech, then a double-array trie.
 */
final class CoreDictionary {
  private static final String FILE = "/data/dictionary/CoreNatureDictionary.mini.txt.bin";

  private CoreDictionary() {}

  static List<Word> words() {
    byte[] bytes = Resources.bytes(FILE);
    int[] data = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(data);

    // A word's record: total count, number of tags, then (tag, count) with the commonest first.
    int[] records = new int[data[0]];
    int next = 1;
    for (int i = 0; i < records.length; i++) {
      records[i] = next;
      next += 2 + 2 * data[next + 1];
    }

    // The child of a node by character c is at base + c + 1, and its check is that base.
    // The child at the base itself ends a word, and holds the word's number as -base - 1.
    int nodes = data[next];
    int[] base = new int[nodes];
    int[] check = new int[nodes];
    int[] nodeWithBase = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      base[node] = data[next + 1 + 2 * node];
      check[node] = data[next + 2 + 2 * node];
      if (base[node] > 0) {
        nodeWithBase[base[node]] = node;
      }
    }

    Nature[] tags = Nature.values();
    List<Word> words = new ArrayList<>(records.length);
    for (int leaf = 0; leaf < nodes; leaf++) {
      if (base[leaf] < 0) {
        StringBuilder text = new StringBuilder();
        for (int node = nodeWithBase[check[leaf]]; node != 0; node = nodeWithBase[check[node]]) {
          text.insert(0, (char) (node - check[node] - 1));
        }
        int record = records[-base[leaf] - 1];
        char wordClass = WordClass.ofTag(tags[data[record + 2]].toString());
        words.add(new Word(text.toString(), data[record], wordClass));
      }
    }
    return words;
  }
}
