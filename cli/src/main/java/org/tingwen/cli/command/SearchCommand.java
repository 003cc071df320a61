package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.output.Lines;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.searcher.search.Hit;
import org.tingwen.searcher.search.Passage;
import org.tingwen.searcher.search.Results;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Find stories by characters, pinyin, zhuyin or speech.",
    footer = {
      "%nExamples:",
      "  tingwen search --index DIR 颱風 停課",
      "  tingwen search --index DIR --from 2002-09-01 --sort newest '\"中央银行\"' lilv",
      "  tingwen search --index DIR --json --audio question.wav"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SearchCommand extends Subcommand {
  @Parameters(
      paramLabel = "TEXT",
      description =
          "The query. What is quoted must occur, and what has a minus before it must not.")
  private List<String> text = new ArrayList<>();

  @Option(
      names = "--audio",
      paramLabel = "FILE",
      description = "A spoken query, of up to a minute.")
  private @Nullable Path audio;

  @Option(names = "--like", paramLabel = "ID", description = "Find stories like this one.")
  private @Nullable String like;

  @Mixin private ListingOptions listing;
  @Mixin private RankingOptions ranking;
  @Mixin private ModelOption model;

  @Override
  public Integer call() throws IOException {
    if (Stream.of(text.isEmpty() ? null : text, audio, like).filter(Objects::nonNull).count()
        != 1) {
      throw misuse("give one of TEXT, --audio FILE and --like ID");
    }
    SearchRequest request;
    try {
      request = withOptions(subject());
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
    try (Searcher searcher = Searcher.open(listing.index())) {
      Results results = searcher.search(audio == null ? request : withOptions(listen(audio)));
      if (audio != null && results.query().isEmpty()) {
        warn("no speech was found in " + audio);
      } else if (results.hits().isEmpty() && !listing.json()) {
        err().println("No stories found.");
      }
      if (listing.json()) {
        out().println(results.toJson());
      } else {
        print(results);
      }
    }
    return SUCCESS;
  }

  /** A spoken query starts as a silent one, so that a bad option costs no recognition. */
  private SearchRequest subject() {
    if (audio != null) {
      return SearchRequest.spoken(new Transcript(0, List.of(), List.of()));
    }
    return like == null ? SearchRequest.typed(String.join(" ", text)) : SearchRequest.like(like);
  }

  private SearchRequest listen(Path file) throws IOException {
    model.followIfPresent(listing.index(), this::warn);
    try (Recognizer recognizer = model.load()) {
      return SearchRequest.spoken(file, recognizer);
    } catch (AudioException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private SearchRequest withOptions(SearchRequest request) {
    return listing.applyTo(ranking.resolve().apply(request));
  }

  private void print(Results results) {
    if (audio != null && !results.query().isEmpty()) {
      out().println("Heard: " + results.query());
    }
    int rank = results.offset();
    for (Hit hit : results.hits()) {
      Story story = hit.story();
      String heading =
          Lines.joined(
              story.id(),
              story.title(),
              hit.headline().standsForTitle() ? "[auto] " + hit.headline().text() : null,
              story.date(),
              story.station(),
              Lines.clock(hit.passage().start()),
              "(" + hit.match().label() + ")");
      out().printf(Locale.ROOT, "%2d. %.4f  %s%n", ++rank, hit.score(), heading);
      out().println("    " + Lines.oneLine(marked(hit.passage())));
    }
  }

  /** Exact matches go in square brackets, and those that only sound alike in braces. */
  private static String marked(Passage passage) {
    StringBuilder text = new StringBuilder(passage.text());
    for (int i = passage.highlights().size() - 1; i >= 0; i--) {
      Passage.Highlight highlight = passage.highlights().get(i);
      text.insert(highlight.end(), highlight.exact() ? ']' : '}');
      text.insert(highlight.start(), highlight.exact() ? '[' : '{');
    }
    return text.toString();
  }
}
