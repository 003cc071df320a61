package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.mandarin.text.Mandarin;

/**
 * What an index holds, and how its latest run went.
 *
 * @param firstDate of the stories that have a date; null if none has
 * @param model the {@linkplain Indexer#withModelName name} of the index's model; null if none is
 *     noted
 * @param transcripts how many the index keeps of each model, by the model's identity
 * @param corrected the number of recordings that have corrections
 * @param newWords the number of words that models have added to the analyzer
 * @param lastRun null if no run has left a note
 */
public record IndexStatus(
    Path archive,
    int stories,
    @Nullable LocalDate firstDate,
    @Nullable LocalDate lastDate,
    @Nullable String model,
    SortedMap<String, Integer> transcripts,
    int corrected,
    int userWords,
    int newWords,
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
      IntSummaryStatistics span = daysOf(snapshot);
      return new IndexStatus(
          snapshot.settings().archive(),
          snapshot.size(),
          span.getCount() == 0 ? null : LocalDate.ofEpochDay(span.getMin()),
          span.getCount() == 0 ? null : LocalDate.ofEpochDay(span.getMax()),
          folder.model().orElse(null),
          Collections.unmodifiableSortedMap(folder.transcripts().countByModel()),
          folder.corrections().count(),
          (int)
              snapshot.settings().allUserWords().stream()
                  .filter(line -> !Mandarin.wordOf(line).isEmpty())
                  .count(),
          snapshot.settings().newWords().size(),
          lastRun(folder));
    }
  }

  /** In days since 1970. */
  private static IntSummaryStatistics daysOf(Snapshot snapshot) throws IOException {
    var span = new IntSummaryStatistics();
    Bits live = MultiBits.getLiveDocs(snapshot.reader());
    NumericDocValues days = MultiDocValues.getNumericValues(snapshot.reader(), Schema.DAY);
    while (days != null && days.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (live == null || live.get(days.docID())) {
        span.accept((int) days.longValue());
      }
    }
    return span;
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
