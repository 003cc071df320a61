package org.tingwen.searcher.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tingwen.indexer.lattice.SoundLattice;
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

  public Keywords(QueryPlan plan, Lookup lookup) throws IOException {
    if (!plan.ofStory() && plan.text().length() <= MAX_CHARACTERS) {
      for (String name : plan.syntax().names()) {
        List<Detector> detectors = new ArrayList<>();
        for (String keyword : split(name)) {
          detectors.add(Names.detector(List.of(keyword), false, lookup));
        }
        detectors.removeIf(detector -> detector.patterns().isEmpty());
        names.add(detectors);
      }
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

  /** Of the name that the story holds best. */
  public Found in(SoundLattice lattice) {
    return names.stream()
        .filter(keywords -> !keywords.isEmpty())
        .map(keywords -> find(keywords, lattice))
        .max(BY_CLOSENESS)
        .orElse(NOTHING);
  }

  private static Found find(List<Detector> keywords, SoundLattice lattice) {
    double probability = 1;
    boolean all = true;
    boolean exact = true;
    List<Detection> mentions = new ArrayList<>();
    for (Detector keyword : keywords) {
      List<Detection> detections = keyword.detect(lattice, 0);
      List<Detection> real =
          detections.stream().filter(one -> one.probability() >= Detector.THRESHOLD).toList();
      probability *= detections.stream().mapToDouble(Detection::probability).max().orElse(0);
      all &= !real.isEmpty();
      exact &= real.stream().anyMatch(Detection::exact);
      mentions.addAll(real);
    }
    return new Found(probability, all, exact, mentions);
  }
}
