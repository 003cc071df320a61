package org.tingwen.trainer.adapt;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.trainer.language.LanguageAdapter;
import org.tingwen.trainer.language.Perplexity;

/**
 * Prints the tables of docs/adaptation.md on perplexity. Arguments: the data folder and a work
 * folder.
 */
public final class TextAdaptationExperiment {

  private static final LocalDate TEST_WEEK = LocalDate.of(2021, 6, 15);
  private static final double[] WEIGHTS = {0.05, 0.1, 0.2, 0.3, 0.5, 0.7};

  private static final int DAYS = 4;

  private final RecentNews news;
  private final LanguageParts background;

  private TextAdaptationExperiment(Path data, Path work) throws IOException {
    news = RecentNews.prepare(data, work);
    background = ModelFiles.language(news.model());
  }

  public static void main(String[] args) throws IOException {
    var experiment = new TextAdaptationExperiment(Path.of(args[0]), Path.of(args[1]));
    experiment.byAge();
    experiment.byWeight();
  }

  private void byWeight() {
    List<String> month = news.between(RecentNews.FIRST_DAY, TEST_WEEK);
    List<String> week = news.between(TEST_WEEK, TEST_WEEK.plusDays(7));
    var adapter = new LanguageAdapter(background, month, List.of());
    System.out.printf(
        "%d characters, %d new words; background %.1f%n",
        String.join("", month).length(),
        adapter.newWords().size(),
        Perplexity.of(background, week));
    System.out.println("| Weight | Interpolation | Count merging |\n| --- | --- | --- |");
    for (double weight : WEIGHTS) {
      System.out.printf(
          "| %s | %.1f | %.1f |%n",
          weight,
          Perplexity.of(adapter.adapted(false, weight), week),
          Perplexity.of(adapter.adapted(true, weight), week));
    }
    System.out.printf("tuned: %s and %s%n", adapter.tunedWeight(false), adapter.tunedWeight(true));
  }

  /** Every other article of a day stands for its broadcasts, and is never adapted on. */
  private void byAge() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (LocalDate day :
        TEST_WEEK.plusDays(14).datesUntil(TEST_WEEK.plusDays(14 + DAYS)).toList()) {
      List<String> spoken = half(day, 0);
      Map<String, List<String>> texts = new LinkedHashMap<>();
      texts.put("None", List.of());
      texts.put("Half a day, 28 days before", half(day.minusDays(28), 1));
      texts.put("Half a day, 7 days before", half(day.minusDays(7), 1));
      texts.put("Half of the day before", half(day.minusDays(1), 1));
      texts.put("The other half of the same day", half(day, 1));
      texts.put(
          "That and the 7 days before",
          Stream.concat(news.between(day.minusDays(7), day).stream(), half(day, 1).stream())
              .toList());
      texts.forEach(
          (name, text) -> {
            var adapter = new LanguageAdapter(background, text, List.of());
            double[] product = rows.computeIfAbsent(name, unused -> new double[] {1, 1});
            Arrays.setAll(
                product,
                method ->
                    product[method]
                        * Math.pow(
                            Perplexity.of(
                                adapter.adapted(method == 1, adapter.tunedWeight(method == 1)),
                                spoken),
                            1.0 / DAYS));
          });
    }
    System.out.println("\n| Text | Interpolation | Count merging |\n| --- | --- | --- |");
    rows.forEach(
        (name, values) -> System.out.printf("| %s | %.1f | %.1f |%n", name, values[0], values[1]));
  }

  private List<String> half(LocalDate day, int which) {
    List<String> all = news.between(day, day.plusDays(1));
    return IntStream.range(0, all.size()).filter(i -> i % 2 == which).mapToObj(all::get).toList();
  }
}
