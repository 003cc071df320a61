package org.tingwen.trainer.adapt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.trainer.corpus.Clip;
import org.tingwen.trainer.corpus.DevSet;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.ladder.Training;
import org.tingwen.trainer.layout.Layouts;

/**
 * Prints the table of docs/adaptation.md on untranscribed audio. Arguments: the data folder and a
 * work folder. A second run resumes the first.
 */
public final class AudioAdaptationExperiment {
  private static final double LABELLED_SECONDS = 4 * 3600;
  private static final int EPOCHS = 14;
  private static final int EPOCHS_AGAIN = 8;
  private static final double[] THRESHOLDS = {0, 0.7, 0.9};

  private final Path data;
  private final Path work;
  private final List<Path> unlabelled = new ArrayList<>();

  private AudioAdaptationExperiment(Path data, Path work) {
    this.data = data;
    this.work = work;
  }

  public static void main(String[] args) throws IOException {
    var experiment =
        new AudioAdaptationExperiment(
            Path.of(args[0]).toAbsolutePath(), Files.createDirectories(Path.of(args[1])));
    Path labelled = experiment.split();
    Path base = experiment.train(labelled);
    System.out.println("| Run | dev-news | dev-crowd | Both |\n| --- | --- | --- | --- |");
    experiment.measure("No adaptation", base);
    for (double threshold : THRESHOLDS) {
      experiment.run("threshold-" + threshold, experiment.from(base).threshold(threshold));
    }
    Path first = experiment.work.resolve("threshold-" + Adaptation.DEFAULT_THRESHOLD);
    experiment.run("again-with-labelled", experiment.from(first).speech(labelled));
    experiment.run("again", experiment.from(first).epochs(EPOCHS_AGAIN));
  }

  /** Labels whole speakers, shuffled by reading their names backwards, and returns their table. */
  private Path split() throws IOException {
    Map<String, List<String[]>> bySpeaker =
        rows("train.tsv")
            .collect(
                Collectors.groupingBy(
                    row -> new StringBuilder(row[1]).reverse().toString(),
                    TreeMap::new,
                    Collectors.toList()));
    Set<String> labelled = new HashSet<>();
    double seconds = 0;
    for (List<String[]> own : bySpeaker.values()) {
      double more = own.stream().mapToDouble(row -> Double.parseDouble(row[3])).sum();
      if (seconds + more <= LABELLED_SECONDS) {
        seconds += more;
        labelled.add(own.get(0)[1]);
      }
    }
    Stream.concat(
            rows("train.tsv").filter(row -> !labelled.contains(row[1])), rows("untranscribed.tsv"))
        .forEach(row -> unlabelled.add(data.resolve("speech/" + row[0])));
    Stream<String> table =
        rows("train.tsv")
            .filter(row -> labelled.contains(row[1]))
            .map(row -> data.resolve("speech") + "/" + String.join("\t", row));
    return Files.write(
        work.resolve("labelled.tsv"),
        Stream.concat(Stream.of("audio\tspeaker\tsex\tseconds\ttext"), table).toList());
  }

  private Stream<String[]> rows(String table) throws IOException {
    return Files.readAllLines(data.resolve("speech/" + table)).stream()
        .skip(1)
        .map(line -> line.split("\t"));
  }

  /** Without Common Voice's prompts, which would give away what the unlabelled clips say. */
  private Path train(Path labelled) throws IOException {
    Path base = work.resolve("base");
    var training =
        new Training(base.resolve("work"), System.err::println)
            .speech(labelled)
            .sounds(data.resolve("sounds"))
            .epochs(EPOCHS);
    for (TextSource text : TextSource.under(data.resolve("text"))) {
      if (!text.name().equals("common-voice-prompts")) {
        training.text(text.file());
      }
    }
    training.tuneOn("voa").tuneOn("read-news").tuneOn("wikipedia").train(base);
    return base;
  }

  private Adaptation from(Path model) throws IOException {
    var adaptation = new Adaptation(model, System.err::println).sounds(data.resolve("sounds"));
    unlabelled.forEach(recording -> adaptation.audio(recording, List.of()));
    return adaptation;
  }

  private void run(String name, Adaptation adaptation) throws IOException {
    adaptation.run(work.resolve(name), work.resolve("adapting"));
    measure(name, work.resolve(name));
  }

  private void measure(String row, Path model) throws IOException {
    List<Clip> news = Layouts.read(data.resolve("speech/dev-news.tsv"));
    List<Clip> crowd = Layouts.read(data.resolve("speech/dev-crowd.tsv"));
    try (Recognizer recognizer = Recognizers.load(model)) {
      DevSet.Hearing heard =
          new DevSet(Stream.concat(news.stream(), crowd.stream()).toList()).hear(recognizer);
      System.out.printf(
          "| %s | %.1f | %.1f | %.1f |%n",
          row,
          heard.rates(news::contains).characterPercent(),
          heard.rates(crowd::contains).characterPercent(),
          heard.rates(clip -> true).characterPercent());
    }
  }
}
