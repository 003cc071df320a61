package org.tingwen.searcher.evaluation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** The stories found for each of some queries, best first. */
public final class Run {
  private record Entry(String story, float score) {}

  /** How {@code trec_eval} orders a run: by score, then by id, both downwards. */
  private static final Comparator<Entry> TREC_ORDER =
      Comparator.comparingDouble(Entry::score)
          .thenComparing(entry -> new BytesRef(entry.story()))
          .reversed();

  private static final float SMALLEST_STEP = 1e-7f;

  private final Map<String, List<Entry>> rankings;

  private Run(Map<String, List<Entry>> rankings) {
    this.rankings = rankings;
  }

  /** Runs requests, which are given by the ids of their queries. */
  public static Run of(Searcher searcher, Map<String, SearchRequest> requests) throws IOException {
    Map<String, List<Entry>> rankings = new LinkedHashMap<>();
    for (Map.Entry<String, SearchRequest> request : requests.entrySet()) {
      rankings.put(
          request.getKey(),
          searcher.rank(request.getValue()).stream()
              .map(hit -> new Entry(TrecLines.column(hit.id()), (float) hit.score()))
              .toList());
    }
    return new Run(rankings);
  }

  /** Reads a TREC run: lines of {@code query Q0 story rank score tag}. The ranks are ignored. */
  public static Run read(Path file) throws IOException {
    Map<String, List<Entry>> rankings = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    TrecLines.read(
        file,
        List.of("QUERY", "Q0", "STORY", "RANK", "SCORE", "TAG"),
        line -> {
          if (!seen.add(List.of(line.get(0), line.get(2)))) {
            throw new IllegalArgumentException(line.get(2) + " is ranked twice for " + line.get(0));
          }
          rankings
              .computeIfAbsent(line.get(0), query -> new ArrayList<>())
              .add(new Entry(line.get(2), Float.parseFloat(line.get(4))));
        });
    rankings.values().forEach(ranking -> ranking.sort(TREC_ORDER));
    return new Run(rankings);
  }

  /** The ids of the queries. */
  public Set<String> queries() {
    return Collections.unmodifiableSet(rankings.keySet());
  }

  /**
   * Writes a TREC run. Tied scores are nudged apart, so that no reader puts them in another order.
   */
  public void write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Map.Entry<String, List<Entry>> ranking : rankings.entrySet()) {
        float score = Float.MAX_VALUE;
        int rank = 0;
        for (Entry entry : ranking.getValue()) {
          score = Math.min(entry.score, score - Math.max(Math.ulp(score), SMALLEST_STEP));
          out.write(
              ranking.getKey() + " Q0 " + entry.story + " " + ++rank + " " + score + " tingwen\n");
        }
      }
    }
  }

  List<String> storiesOf(String query) {
    return rankings.getOrDefault(query, List.of()).stream().map(Entry::story).toList();
  }
}
