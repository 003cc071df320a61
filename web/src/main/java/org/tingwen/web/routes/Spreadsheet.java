package org.tingwen.web.routes;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.search.Hit;
import org.tingwen.searcher.search.Results;

/** Results as CSV that a spreadsheet opens safely. */
final class Spreadsheet {
  /** Without it, Excel reads the file in the system's legacy encoding. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");
  private static final String HEADER =
      "rank,id,title,date,station,score,start,end,passage,summary,headline";

  private final CSVPrinter rows;

  Spreadsheet(Writer out) throws IOException {
    rows = begin(out, HEADER);
  }

  /** The header is the columns' names, with commas between them. */
  static CSVPrinter begin(Appendable out, String header) throws IOException {
    return CSVFormat.EXCEL
        .builder()
        .setHeader(header.split(",", -1))
        .setQuoteMode(QuoteMode.ALL_NON_NULL)
        .get()
        .print(out.append(BYTE_ORDER_MARK));
  }

  void add(Results results) throws IOException {
    int rank = results.offset();
    for (Hit hit : results.hits()) {
      Story story = hit.story();
      rows.printRecord(
          ++rank,
          asText(story.id()),
          asText(story.title()),
          story.date(),
          asText(story.station()),
          hit.score(),
          hit.passage().start(),
          hit.passage().end(),
          asText(hit.passage().text()),
          asText(hit.summary()),
          asText(hit.headline().text()));
    }
  }

  static @Nullable String asText(@Nullable String cell) {
    return cell != null && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
