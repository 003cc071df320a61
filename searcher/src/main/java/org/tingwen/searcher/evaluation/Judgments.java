package org.tingwen.searcher.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How relevant stories are to queries. A grade of 1 or more is relevant. */
public final class Judgments {
  private final Map<String, Map<String, Integer>> grades = new LinkedHashMap<>();

  private Judgments() {}

  /** Reads TREC qrels: lines of {@code query 0 story grade}. */
  public static Judgments read(Path file) throws IOException {
    Judgments judgments = new Judgments();
    TrecLines.read(file, List.of("QUERY", "0", "STORY", "GRADE"), judgments::add);
    if (judgments.grades.isEmpty()) {
      throw new IOException(file + " holds no judgments");
    }
    return judgments;
  }

  /** The ids of the judged queries. */
  public Set<String> queries() {
    return Collections.unmodifiableSet(grades.keySet());
  }

  /** The grades of a query's judged stories, by id. */
  Map<String, Integer> of(String query) {
    return grades.getOrDefault(query, Map.of());
  }

  private void add(List<String> line) {
    int grade = Integer.parseInt(line.get(3));
    Integer earlier =
        grades.computeIfAbsent(line.get(0), query -> new HashMap<>()).put(line.get(2), grade);
    if (earlier != null && earlier != grade) {
      throw new IllegalArgumentException(line.get(2) + " was graded " + earlier + " before");
    }
  }
}
