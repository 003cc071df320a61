package org.tingwen.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Dates;
import org.tingwen.searcher.search.Order;
import org.tingwen.searcher.search.SearchRequest;
import picocli.CommandLine.Option;

/**
 * What {@code search} and {@code mentions} share: the index, the filters, the order and the page.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ListingOptions {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index folder.")
  private Path index;

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Option(names = "--top", paramLabel = "K", description = "Show so many; 10 by default.")
  private int top = 10;

  @Option(names = "--offset", paramLabel = "N", description = "Skip so many first.")
  private int offset;

  @Option(names = "--from", paramLabel = "DATE", description = "Only stories of this day or later.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "Only stories of this day or earlier.")
  private @Nullable String to;

  @Option(names = "--station", paramLabel = "NAME", description = "Only stories of this station.")
  private @Nullable String station;

  @Option(
      names = "--sort",
      paramLabel = "ORDER",
      description = "relevance (the default), newest or oldest.")
  private String order = "relevance";

  Path index() {
    return index;
  }

  boolean json() {
    return json;
  }

  /**
   * Gives a request these options.
   *
   * @throws IllegalArgumentException if one of them makes no sense
   */
  SearchRequest applyTo(SearchRequest request) {
    return request
        .withPage(offset, top)
        .withOrder(Order.named(order))
        .withDates(from == null ? null : Dates.parse(from), to == null ? null : Dates.parse(to))
        .withStation(station);
  }
}
