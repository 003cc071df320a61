package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;

/**
 * What an index holds, and how its latest run went.
 *
 * @param firstDate of the stories that have a date; null if none has
 * @param transcripts the number that the recognizer has made and the index keeps
 * @param corrected the number of recordings that have corrections
 * @param lastRun null if no run has left a note
 */
public record IndexStatus(
    Path archive,
    int stories,
    @Nullable LocalDate firstDate,
    @Nullable LocalDate lastDate,
    int transcripts,
    int corrected,
    int userWords,
    @Nullable Run lastRun) {
  /** Where a run stands. */
  public enum State {
    RUNNING,
    FINISHED,
    /** It was stopped, or it failed; another run will go on from there. */
    INTERRUPTED
  }

  /**
   * A run of the indexer.
   *
   * @param time when it last noted its state
   * @param recordings how many it found in the archive
   * @param waiting how many files it had still to do
   */
  public record Run(
      State state, Instant time, int recordings, int waiting, List<Failure> failures) {}

  /** As {@link IndexReport.Failure}, with the cause in words. */
  public record Failure(String source, String cause) {}

  /** Reads the status. It changes nothing, and works while the index is being written. */
  public static IndexStatus of(Path index) throws IOException {
    IndexFolder folder = IndexFolder.open(index);
    try (Snapshot snapshot = Snapshot.open(folder)) {
      Bits dated = snapshot.select(Schema.dated(null, null));
      int[] days = snapshot.days(0);
      IntSummaryStatistics span =
          IntStream.range(0, days.length).filter(dated::get).map(i -> days[i]).summaryStatistics();
      return new IndexStatus(
          snapshot.settings().archive(),
          snapshot.size(),
          span.getCount() == 0 ? null : LocalDate.ofEpochDay(span.getMin()),
          span.getCount() == 0 ? null : LocalDate.ofEpochDay(span.getMax()),
          folder.transcripts().count(),
          folder.corrections().count(),
          (int) snapshot.settings().userWords().stream().filter(line -> !line.isBlank()).count(),
          lastRun(folder));
    }
  }

  private static @Nullable Run lastRun(IndexFolder folder) throws IOException {
    Optional<RunLog.Run> noted = folder.runLog().read();
    if (noted.isEmpty()) {
      return null;
    }
    RunLog.Run run = noted.get();
    State state = State.FINISHED;
    if (!run.finished()) {
      state = folder.isClaimed() ? State.RUNNING : State.INTERRUPTED;
    }
    return new Run(
        state,
        Instant.parse(run.time()),
        run.recordings(),
        run.waiting(),
        run.failures().stream().map(one -> new Failure(one.source(), one.cause())).toList());
  }
}
