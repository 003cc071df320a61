package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tingwen.indexer.lattice.SoundLattice;
import org.tingwen.indexer.store.LatticeReader;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Pinyin;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.detection.Detector;

/** The parts of a query between its spaces and punctuation, each to be found whole in a story. */
public final class Keywords {
  /** A story is not expected to hold a longer query whole. */
  private static final int MAX_CHARACTERS = 100;

  private static final Pattern KEYWORD = Pattern.compile("[^\\h\\v，。！？；：、;!?\"“”＂「」『』《》]+");

  /**
   * What a story holds of the keywords.
   *
   * @param probability that it mentions every one
   * @param all whether each has a detection that is judged real
   * @param exact whether each has an exact one
   * @param mentions the detections that are judged real
   */
  public record Found(double probability, boolean all, boolean exact, List<Detection> mentions) {}

  private static final Found NOTHING = new Found(0, false, false, List.of());
  private static final Comparator<Found> BY_CLOSENESS =
      Comparator.comparing(Found::exact)
          .thenComparing(Found::all)
          .thenComparingDouble(Found::probability);

  /** For each of the names that OR joins, a detector for each keyword. */
  private final List<List<Detector>> names = new ArrayList<>();

  private final LatticeReader lattices;

  /** A story is looked at to rerank it, and again to show it. */
  private final Map<Integer, Found> byDocument = new HashMap<>();

  public Keywords(QueryPlan plan, Lookup lookup) throws IOException {
    lattices = lookup.lattices();
    if (!plan.ofStory() && plan.text().length() <= MAX_CHARACTERS) {
      for (String name : plan.syntax().names()) {
        List<Detector> detectors = new ArrayList<>();
        for (String keyword : split(name)) {
          detectors.add(Names.detector(List.of(keyword), false, lookup));
        }
        detectors.removeIf(detector -> detector.patterns().isEmpty());
        names.add(detectors);
      }
      names.removeIf(List::isEmpty);
    }
  }

  /** Words that only frame a question are left out, and pinyin stays together. */
  private static List<String> split(String name) {
    NormalizedText normalized = NormalizedText.of(name);
    StringBuilder text = new StringBuilder(name);
    QueryTerms.framing(normalized).stream().forEach(offset -> text.setCharAt(offset, ' '));
    for (Pinyin.Run run : Pinyin.find(normalized.text())) {
      for (int i = normalized.originalStart(run.start());
          i < normalized.originalEnd(run.end());
          i++) {
        text.setCharAt(i, text.charAt(i) == ' ' ? '\'' : text.charAt(i));
      }
    }
    return KEYWORD.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  public Found in(int document) throws IOException {
    Found found = byDocument.get(document);
    return found == null ? in(document, lattices.read(document)) : found;
  }

  /** For a caller that has read the story's lattice already. */
  public Found in(int document, SoundLattice lattice) {
    return byDocument.computeIfAbsent(document, unused -> in(lattice));
  }

  /** Of the name that the story holds best. */
  public Found in(SoundLattice lattice) {
    Found best = null;
    for (List<Detector> keywords : names) {
      Found found = find(keywords, lattice);
      best = best == null || BY_CLOSENESS.compare(found, best) > 0 ? found : best;
    }
    return best == null ? NOTHING : best;
  }

  private static Found find(List<Detector> keywords, SoundLattice lattice) {
    double probability = 1;
    boolean all = true;
    boolean exact = true;
    List<Detection> mentions = new ArrayList<>();
    for (Detector keyword : keywords) {
      double likeliest = 0;
      boolean real = false;
      boolean verbatim = false;
      for (Detection detection : keyword.detect(lattice, 0)) {
        likeliest = Math.max(likeliest, detection.probability());
        if (detection.probability() >= Detector.THRESHOLD) {
          real = true;
          verbatim |= detection.exact();
          mentions.add(detection);
        }
      }
      probability *= likeliest;
      all &= real;
      exact &= verbatim;
    }
    return new Found(probability, all, exact, mentions);
  }
}
