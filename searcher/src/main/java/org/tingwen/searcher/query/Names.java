package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Detector;
import org.tingwen.searcher.detection.Patterns;
import org.tingwen.searcher.detection.SoundPattern;

/** Makes the detectors for names as people type them. */
public final class Names {
  private Names() {}

  /**
   * The detector of the mentions of any of some names. One in quotation marks is found only as it
   * is written, and so is every one if the search is exact.
   */
  public static Detector detector(List<String> names, boolean exact, Lookup lookup)
      throws IOException {
    MandarinAnalyzer analyzer = lookup.corpus().analyzer();
    Patterns patterns = new Patterns(analyzer);
    List<SoundPattern> all = new ArrayList<>();
    for (String name : names) {
      if (exact || QuerySyntax.isQuoted(name)) {
        all.addAll(patterns.verbatim(name));
        continue;
      }
      all.addAll(patterns.of(name, true));
      for (Synonym synonym : Synonym.in(name, analyzer.analyze(name), lookup)) {
        all.addAll(patterns.of(synonym.appliedTo(name), synonym.literal()));
      }
    }
    return new Detector(all);
  }
}
