package org.tingwen.mandarin.words;

import com.hankcs.hanlp.corpus.tag.Nature;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.mandarin.tables.Resources;

/**
 * The Han words of HanLP's core dictionary, read in place from the file in its jar.
 *
 * <p>HanLP's own loader cannot list the words, and prefers files in the working directory to its
 * own. The file is 32-bit integers: the number of words; for each its total count, its number of
 * tags and (tag, count) pairs, commonest first; the number of nodes; and for each its base and
 * check, which make a double-array trie. A node's child by character c is at base + c + 1 and has
 * that base as its check. The child at the base itself ends a word, numbered -1 - its own base.
 */
public final class CoreDictionary implements WordTrie {
  private static final String FILE = "/data/dictionary/CoreNatureDictionary.mini.txt.bin";

  /** Longer entries are compounds, which are better searched and recognized by their parts. */
  private static final int LONGEST_WORD = 4;

  private static final int DEPTH_SHIFT = 24;
  private static final int NODE_MASK = (1 << DEPTH_SHIFT) - 1;

  private final int[] data;

  /** Where each word's counts start. */
  private final int[] records;

  private final int nodes;
  private final int firstNode;
  private final char[] classOfTag;

  public CoreDictionary() {
    byte[] bytes = Resources.bytes(FILE);
    data = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(data);
    records = new int[data[0]];
    int next = 1;
    for (int i = 0; i < records.length; i++) {
      records[i] = next;
      next += 2 + 2 * data[next + 1];
    }
    nodes = data[next];
    firstNode = next + 1;

    Nature[] tags = Nature.values();
    classOfTag = new char[tags.length];
    for (int i = 0; i < tags.length; i++) {
      classOfTag[i] = WordClass.ofTag(tags[i].toString());
    }
  }

  // The nodes we hand out also carry their depth, so that a walk can stop at the longest word.
  @Override
  public int child(int node, char c) {
    int depth = node >>> DEPTH_SHIFT;
    int base = base(node & NODE_MASK);
    int child = base + c + 1;
    boolean allowed = depth < LONGEST_WORD && Han.isCommon(c);
    return allowed && child < nodes && check(child) == base
        ? (depth + 1) << DEPTH_SHIFT | child
        : NONE;
  }

  @Override
  public int frequency(int node) {
    int leaf = base(node & NODE_MASK);
    return check(leaf) == leaf && base(leaf) < 0 ? data[record(leaf)] : 0;
  }

  @Override
  public char wordClass(int node) {
    return classOfTag[data[record(base(node & NODE_MASK)) + 2]];
  }

  @Override
  public List<DictionaryEntry> words() {
    int[] nodeWithBase = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      if (base(node) > 0) {
        nodeWithBase[base(node)] = node;
      }
    }
    List<DictionaryEntry> words = new ArrayList<>(records.length);
    for (int leaf = 0; leaf < nodes; leaf++) {
      if (base(leaf) < 0) {
        int last = nodeWithBase[check(leaf)];
        StringBuilder text = new StringBuilder();
        for (int node = last; node != ROOT; node = nodeWithBase[check(node)]) {
          text.insert(0, (char) (node - check(node) - 1));
        }
        if (text.length() <= LONGEST_WORD && text.chars().allMatch(Han::isCommon)) {
          words.add(new DictionaryEntry(text.toString(), frequency(last), wordClass(last)));
        }
      }
    }
    return words;
  }

  private int record(int leaf) {
    return records[-1 - base(leaf)];
  }

  private int base(int node) {
    return data[firstNode + 2 * node];
  }

  private int check(int node) {
    return data[firstNode + 2 * node + 1];
  }
}
