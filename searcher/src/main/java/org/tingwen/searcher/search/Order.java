package org.tingwen.searcher.search;

import java.util.Locale;

/**
 * The order of hits. By date, the stories that hold half the query come before the rest, and in
 * each of the two, undated ones come last.
 */
public enum Order {
  RELEVANCE,
  NEWEST,
  OLDEST;

  /** The order of this name, in any case; {@code date} means newest first. */
  public static Order named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "relevance" -> RELEVANCE;
      case "newest", "date" -> NEWEST;
      case "oldest" -> OLDEST;
      default ->
          throw new IllegalArgumentException(
              "the order must be relevance, newest or oldest, not '" + name + "'");
    };
  }
}
