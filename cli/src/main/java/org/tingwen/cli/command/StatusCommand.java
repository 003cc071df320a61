package org.tingwen.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.archive.IndexStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = "Say what an index holds, and what failed in its last run.",
    footer = "%nExample:%n  tingwen status --index DIR --json")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StatusCommand extends Subcommand {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index folder.")
  private Path index;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    IndexStatus status = IndexStatus.of(index);
    if (json) {
      out().println(toJson(status));
    } else {
      print(status);
    }
    return SUCCESS;
  }

  private void print(IndexStatus status) {
    row("Archive", status.archive() + (Files.exists(status.archive()) ? "" : " (missing)"));
    row("Stories", status.stories());
    if (status.firstDate() != null) {
      row("Dates", status.firstDate() + " to " + status.lastDate());
    }
    if (status.model() != null) {
      row("Model", status.model());
    }
    row("Transcripts", transcripts(status));
    status.transcripts().forEach((model, count) -> out().println("  " + count + " by " + model));
    row("Corrected", status.corrected());
    row("User words", status.userWords());
    row("New words", status.newWords());
    IndexStatus.Run run = status.lastRun();
    if (run != null) {
      row("Last run", stateOf(run) + ", " + run.time());
      row(
          "Recordings",
          run.recordings() + (run.waiting() > 0 ? ", " + run.waiting() + " to do" : ""));
      row("Failed", run.failures().size());
      run.failures()
          .forEach(failure -> out().println("  " + failure.source() + ": " + failure.cause()));
    }
  }

  private void row(String label, Object value) {
    out().printf(Locale.ROOT, "%-12s %s%n", label, value);
  }

  private static ObjectNode toJson(IndexStatus status) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("archive", status.archive().toString()).put("stories", status.stories());
    json.put("firstDate", Objects.toString(status.firstDate(), null));
    json.put("lastDate", Objects.toString(status.lastDate(), null));
    json.put("model", status.model()).put("transcripts", transcripts(status));
    ObjectNode byModel = json.putObject("transcriptsByModel");
    status.transcripts().forEach(byModel::put);
    json.put("corrected", status.corrected());
    json.put("userWords", status.userWords()).put("newWords", status.newWords());
    IndexStatus.Run run = status.lastRun();
    if (run == null) {
      json.putNull("lastRun");
    } else {
      json.putObject("lastRun")
          .put("state", stateOf(run))
          .put("time", run.time().toString())
          .put("recordings", run.recordings())
          .put("waiting", run.waiting());
    }
    ArrayNode failures = json.putArray("failures");
    for (IndexStatus.Failure failure :
        run == null ? List.<IndexStatus.Failure>of() : run.failures()) {
      failures.addObject().put("source", failure.source()).put("cause", failure.cause());
    }
    return json;
  }

  private static int transcripts(IndexStatus status) {
    return status.transcripts().values().stream().mapToInt(Integer::intValue).sum();
  }

  private static String stateOf(IndexStatus.Run run) {
    return run.state().name().toLowerCase(Locale.ROOT);
  }
}
