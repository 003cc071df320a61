package org.tingwen.cli.training;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.story.Dates;
import org.tingwen.trainer.corpus.Document;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.prose.ProseModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code train-prose} command. */
@Command(
    name = "train-prose",
    description = "Train the models of punctuation, story cuts and headlines.",
    footer = {"", "Example:", "  tingwen train-prose --news articles.jsonl --out DIR"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class TrainProseCommand extends Subcommand {
  @Option(
      names = "--news",
      required = true,
      paramLabel = "PATH",
      description = "Articles with dates and titles.")
  private Path news;

  @Option(
      names = "--before",
      paramLabel = "DATE",
      description = "Hold out the news of this day and later.")
  private LocalDate before = LocalDate.MAX;

  @Option(
      names = "--items",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Other documents, each on one subject.")
  private List<Path> items = new ArrayList<>();

  @Option(
      names = "--prose",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Other text, for punctuation alone.")
  private List<Path> prose = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write them.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    List<Document> earlier = new ArrayList<>(TextSource.read(news));
    earlier.removeIf(
        one -> Dates.find(one.dated()).filter(day -> !day.isBefore(before)).isPresent());
    new ProseModels(earlier, read(items), read(prose)).train(folder);
    out()
        .println("Trained on " + earlier.size() + " articles of news; the models are in " + folder);
    return SUCCESS;
  }

  private static List<List<Document>> read(List<Path> paths) throws IOException {
    List<List<Document>> sources = new ArrayList<>();
    for (Path path : paths) {
      sources.add(TextSource.read(path));
    }
    return sources;
  }
}
