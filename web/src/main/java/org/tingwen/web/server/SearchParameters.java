package org.tingwen.web.server;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.tingwen.searcher.search.Ranker;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Weights;

/** The options that typed and spoken searches share, checked before any costly work is done. */
record SearchParameters(
    int offset, int top, @Nullable Ranker ranker, @Nullable Weights weights, boolean exact) {
  private static final int DEFAULT_TOP = 10;

  SearchParameters {
    if (top < 1 || top > SearchRequest.MAX_HITS) {
      throw new IllegalArgumentException(
          "top must be from 1 to the limit of 1,000 hits a page, not " + top);
    }
  }

  static SearchParameters of(Context context) {
    String ranker = context.queryParam("ranker");
    String weights = context.queryParam("weights");
    return new SearchParameters(
        count(context, "offset", 0),
        count(context, "top", DEFAULT_TOP),
        ranker == null ? null : Ranker.named(ranker),
        weights == null ? null : Weights.parse(weights),
        flag(context, "exact"));
  }

  SearchRequest applyTo(SearchRequest request) {
    SearchRequest changed = request.withPage(offset, top).withExact(exact);
    if (ranker != null) {
      changed = changed.withRanker(ranker);
    }
    return weights == null ? changed : changed.withWeights(weights);
  }

  private static int count(Context context, String name, int fallback) {
    String value = context.queryParam(name);
    if (value == null) {
      return fallback;
    }
    if (!value.matches("\\d{1,9}")) {
      throw malformed(name, "a whole number of up to nine digits", value);
    }
    return Integer.parseInt(value);
  }

  private static boolean flag(Context context, String name) {
    String value = context.queryParam(name);
    if (value != null && !value.matches("true|false")) {
      throw malformed(name, "true or false", value);
    }
    return Boolean.parseBoolean(value);
  }

  private static Refusal malformed(String name, String expected, String value) {
    return new Refusal(
        HttpStatus.BAD_REQUEST, name + " must be " + expected + ", not '" + value + "'");
  }
}
