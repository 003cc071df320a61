package org.tingwen.benchmarks.mentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** Spoken term detection in some {@code sets} of clips, as the built-in model hears them. */
public final class TermsInAudio implements Measurement {
  /** NIST's cost of a false alarm against a miss, with a trial in every second (STD 2006). */
  private static final double BETA = 999.9;

  private static final double PRECISION = 0.9;

  private record Judged(double probability, boolean right) {}

  /** A term's detections, and how often and in how many seconds of speech it was said. */
  private record Term(List<Judged> detections, int said, double seconds) {}

  @Override
  public void run(Trial trial) throws IOException {
    Map<String, List<Term>> mentions = new LinkedHashMap<>();
    Map<String, List<Term>> quoted = new HashMap<>();
    try (Recognizer recognizer = Recognizers.builtIn()) {
      for (String name : trial.parameter("sets").split(" ", -1)) {
        NameSet set = NameSet.clips(trial, name, recognizer);
        try (Searcher searcher = Searcher.open(set.index())) {
          double seconds = 0;
          for (String line :
              Files.readAllLines(trial.data("speech/" + name + ".tsv")).stream().skip(1).toList()) {
            seconds += Double.parseDouble(line.split("\t", -1)[3]);
          }
          Set<String> untuned = Set.copyOf(set.half(false));
          for (String word : set.names()) {
            Term heard = find(word, word, set, searcher, seconds);
            Term written = find(word, '"' + word + '"', set, searcher, seconds);
            List<String> rows = new ArrayList<>(List.of(name, "all"));
            if (untuned.contains(word)) {
              rows.add("other half");
            }
            if (word.length() > 2) {
              rows.add("long terms");
            }
            for (String row : rows) {
              mentions.computeIfAbsent(row, unused -> new ArrayList<>()).add(heard);
              quoted.computeIfAbsent(row, unused -> new ArrayList<>()).add(written);
            }
          }
        }
      }
    }
    mentions.forEach(
        (row, terms) -> {
          report(trial, row + ", quoted", Objects.requireNonNull(quoted.get(row)), 0);
          report(trial, row, terms, Mention.THRESHOLD);
          trial.report(row + ", recall at a precision of 0.9", recallAtPrecision(terms));
        });
    trial.report(
        "other half, largest calibration gap",
        largestGap(Objects.requireNonNull(mentions.get("other half"))));
  }

  /** Of two detections of one utterance of the word, the less likely is a false alarm. */
  private static Term find(
      String word, String query, NameSet set, Searcher searcher, double seconds)
      throws IOException {
    List<Judged> judged = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    SearchRequest request = SearchRequest.typed(query).withPage(0, SearchRequest.MAX_HITS);
    for (Mention mention : searcher.mentions(request, 0).mentions()) {
      String id = mention.story().id();
      int place =
          set.reference(id)
              .placeOf(word, mention.offset(), mention.offset() + mention.text().length());
      judged.add(new Judged(mention.probability(), place >= 0 && taken.add(id + " " + place)));
    }
    int said = set.references().values().stream().mapToInt(one -> one.count(word)).sum();
    return new Term(judged, said, seconds);
  }

  private static void report(Trial trial, String row, List<Term> terms, double threshold) {
    double said = 0;
    double right = 0;
    double wrong = 0;
    double value = 0;
    for (Term term : terms) {
      List<Judged> listed =
          term.detections.stream().filter(one -> one.probability >= threshold).toList();
      double hits = (double) listed.stream().filter(Judged::right).count();
      double falseAlarms = listed.size() - hits;
      value += hits / term.said - BETA * falseAlarms / (term.seconds - term.said);
      said += term.said;
      right += hits;
      wrong += falseAlarms;
    }
    trial.report(row + ", precision", right / (right + wrong));
    trial.report(row + ", recall", right / said);
    trial.report(row + ", term-weighted value", value / terms.size());
  }

  private static List<Judged> likeliestFirst(List<Term> terms) {
    return terms.stream()
        .flatMap(term -> term.detections.stream())
        .sorted(Comparator.comparingDouble(one -> -one.probability))
        .toList();
  }

  private static double recallAtPrecision(List<Term> terms) {
    List<Judged> all = likeliestFirst(terms);
    double right = 0;
    double best = 0;
    for (int i = 0; i < all.size(); i++) {
      right += all.get(i).right ? 1 : 0;
      best = right / (i + 1) >= PRECISION ? right : best;
    }
    return best / terms.stream().mapToInt(Term::said).sum();
  }

  /** Between the mean probability and the share that is right, in any fifth of the scale. */
  private static double largestGap(List<Term> terms) {
    return likeliestFirst(terms).stream()
        .collect(
            Collectors.groupingBy(
                one -> Math.min(4, (int) (5 * one.probability)),
                Collectors.averagingDouble(one -> one.probability - (one.right ? 1 : 0))))
        .values()
        .stream()
        .mapToDouble(Math::abs)
        .max()
        .orElseThrow();
  }
}
