package org.tingwen.searcher.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.util.IOFunction;

/** What is worked out once for each segment, and shared by all the commits that have that. */
public final class LeafCache<V> {
  private final Cache<Object, V> values =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

  /** The value may not depend on which stories are removed, nor refer to the segment. */
  public V get(Leaf leaf, IOFunction<Leaf, V> making) throws IOException {
    try {
      return values.get(
          leaf.identity(),
          unused -> {
            try {
              return making.apply(leaf);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
