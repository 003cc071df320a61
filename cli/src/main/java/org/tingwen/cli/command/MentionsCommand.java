package org.tingwen.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.output.Lines;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.mention.Mentions;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.routes.MentionSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mentions",
    description = "List where a name or phrase was said, however it was written down.",
    footer = {
      "%nExamples:",
      "  tingwen mentions --index DIR 马斯克",
      "  tingwen mentions --index DIR --csv 川普 OR 拜登 > mentions.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MentionsCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "TEXT",
      description = "The name. OR joins several, and quotes ask for just these characters.")
  private List<String> text;

  @Option(
      names = "--threshold",
      paramLabel = "P",
      description = "The least probability of a mention; " + Mention.THRESHOLD + " by default.")
  private double threshold = Mention.THRESHOLD;

  @Option(names = "--csv", description = "Print every mention as a row of CSV, oldest first.")
  private boolean csv;

  @Mixin private ListingOptions listing;

  @Override
  public Integer call() throws IOException {
    if (csv && listing.json()) {
      throw misuse("give --csv or --json, not both");
    }
    try (Searcher searcher = Searcher.open(listing.index())) {
      SearchRequest request = listing.applyTo(SearchRequest.typed(String.join(" ", text)));
      if (csv) {
        MentionSheet.write(searcher, request, threshold, "", out());
      } else if (listing.json()) {
        out().println(searcher.mentions(request, threshold).toJson());
      } else {
        print(searcher.mentions(request, threshold));
      }
    } catch (IllegalArgumentException e) {
      throw misuse(Failures.describe(e));
    }
    return SUCCESS;
  }

  /** An exact mention goes in square brackets, and one by sound in braces. */
  private void print(Mentions found) {
    if (found.total() == 0) {
      err().println("No mention found.");
      return;
    }
    int rank = found.offset();
    for (Mention mention : found.mentions()) {
      Story story = mention.story();
      String heading =
          Lines.joined(
              story.id(),
              story.title(),
              story.date(),
              story.station(),
              Lines.clock(mention.start()));
      out().printf(Locale.ROOT, "%2d. %.2f  %s%n", ++rank, mention.probability(), heading);
      StringBuilder snippet = new StringBuilder(mention.snippet());
      snippet.insert(
          mention.offsetInSnippet() + mention.text().length(), mention.exact() ? ']' : '}');
      snippet.insert(mention.offsetInSnippet(), mention.exact() ? '[' : '{');
      out().println("    " + Lines.oneLine(snippet.toString()));
    }
    out()
        .printf(
            Locale.ROOT,
            "Mentions: %d (%d exact, %d by sound). Stories: %d.%n",
            found.total(),
            found.exact(),
            found.total() - found.exact(),
            found.stories());
  }
}
