package org.tingwen.searcher.example;

import java.io.IOException;
import java.nio.file.Path;
import org.tingwen.indexer.archive.IndexReport;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.searcher.search.Hit;
import org.tingwen.searcher.search.Passage;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** Takes an archive's folder, a folder for its index, and a query. */
public final class IndexAndSearch {
  private IndexAndSearch() {}

  public static void main(String[] args) throws IOException {
    Path index = Path.of(args[1]);
    try (Recognizer recognizer = Recognizers.builtIn()) {
      IndexReport report = new Indexer(() -> recognizer).index(Path.of(args[0]), index);
      report.failures().forEach(System.err::println);
    }
    try (Searcher searcher = Searcher.open(index)) {
      for (Hit hit : searcher.search(SearchRequest.typed(args[2])).hits()) {
        Passage passage = hit.passage();
        System.out.println(hit.story().id() + " at " + passage.start() + " s: " + passage.text());
      }
    }
  }
}
