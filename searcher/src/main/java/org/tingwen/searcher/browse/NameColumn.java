package org.tingwen.searcher.browse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.NormalizedText;

/** The station, or the billing, of each story of a segment. It keeps hashes and no strings. */
final class NameColumn {
  /** The key of a story that has no name. */
  static final long NONE = 0;

  /** Each story's place in the two tables below. */
  private final int[] places;

  private long[] keys = {NONE};
  private int[] spellings = {0};
  private int count = 1;

  NameColumn(int documents) {
    places = new int[documents];
  }

  /** The same for every spelling of a name, whatever its script or case. */
  static long keyOf(String name) {
    return MurmurHash3.hash128x64(NormalizedText.of(name).text().strip().getBytes(UTF_8))[0] | 1;
  }

  /** The map, which starts empty, spares the work for a spelling that has come before. */
  void set(int document, @Nullable String name, Map<String, Integer> known) {
    if (name != null) {
      places[document] = known.computeIfAbsent(name, this::add);
    }
  }

  private int add(String name) {
    keys = ArrayUtil.grow(keys, count + 1);
    spellings = ArrayUtil.grow(spellings, count + 1);
    keys[count] = keyOf(name);
    spellings[count] = name.hashCode();
    return count++;
  }

  long key(int document) {
    return keys[places[document]];
  }

  /** Tells apart the spellings of one key. */
  int spelling(int document) {
    return spellings[places[document]];
  }
}
