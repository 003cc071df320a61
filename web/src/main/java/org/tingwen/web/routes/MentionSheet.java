package org.tingwen.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.csv.CSVPrinter;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.mention.Mention;
import org.tingwen.searcher.search.SearchRequest;
import org.tingwen.searcher.search.Searcher;

/** Mentions as CSV that a spreadsheet opens safely, a row for each. */
public final class MentionSheet {
  private static final String HEADER =
      "date,time,station,title,id,start,end,text,kind,probability,snippet,link";

  private MentionSheet() {}

  /**
   * Writes every mention. If the request is refused, nothing is written.
   *
   * @param page the address of the search page, to which the links add their parameters
   */
  public static void write(
      Searcher searcher, SearchRequest request, double threshold, String page, Writer out)
      throws IOException {
    // The header waits here until the request has been accepted.
    BufferedWriter held = new BufferedWriter(out);
    CSVPrinter rows = Spreadsheet.begin(held, HEADER);
    searcher.forEachMention(
        request,
        threshold,
        mention -> {
          Story story = mention.story();
          LocalTime time = mention.time();
          rows.printRecord(
              story.date(),
              time == null ? null : DateTimeFormatter.ISO_LOCAL_TIME.format(time),
              Spreadsheet.asText(story.station()),
              Spreadsheet.asText(story.title()),
              Spreadsheet.asText(story.id()),
              mention.start(),
              mention.end(),
              Spreadsheet.asText(mention.text()),
              mention.kind(),
              String.format(Locale.ROOT, "%.3f", mention.probability()),
              Spreadsheet.asText(mention.snippet()),
              page + placeOf(mention, searcher));
        });
    held.flush();
  }

  /** By the recording if there is one, since a new cut would give the story another id. */
  private static String placeOf(Mention mention, Searcher searcher) throws IOException {
    return searcher
        .broadcasts()
        .recordingOf(mention.story())
        .map(
            recording ->
                "?recording=" + URLEncoder.encode(recording, UTF_8) + "&t=" + mention.start())
        .orElseGet(() -> "?story=" + URLEncoder.encode(mention.story().id(), UTF_8));
  }
}
