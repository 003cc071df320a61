package org.tingwen.indexer.writing;

import java.io.IOException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.SleepingLockWrapper;
import org.tingwen.indexer.statistics.Census;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.indexer.statistics.StatisticsStore;
import org.tingwen.indexer.store.Commit;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;

/** The work that follows a commit and holds up no edit or search: a census, and merges. */
public enum Upkeep {
  /** Merges only small segments, and leaves all to any other process that is at it. */
  AFTER_EDIT(0.1, MergePlan.tiered(3, 2, 16 << 20)),

  /** Merges lazily, since more stories are to come. */
  DURING_RUN(0.1, MergePlan.tiered(10, 2, Long.MAX_VALUE)),

  /** Leaves the lengths exact, and few segments. */
  AFTER_RUN(0, MergePlan.tiered(3, 64, Long.MAX_VALUE)),

  /** For a run that wrote most of the stories, beside which copying them all once more is cheap. */
  AFTER_BUILD(0, MergePlan::packed);

  private static final String LOCK = "upkeep.lock";

  /** A census is taken once the {@linkplain Statistics#drift drift} exceeds this. */
  private final double greatestDrift;

  @SuppressWarnings("ImmutableEnumChecker") // a plan has no state
  private final MergePlan merges;

  Upkeep(double greatestDrift, MergePlan merges) {
    this.greatestDrift = greatestDrift;
    this.merges = merges;
  }

  public void run(IndexFolder folder) throws IOException {
    long patience = this == AFTER_EDIT ? 0 : StoryWriter.LONGEST_WAIT.toMillis();
    try (Directory locks =
        new SleepingLockWrapper(
            FSDirectory.open(folder.staging()), patience, StoryWriter.LOCK_POLL_MILLIS)) {
      Lock lock = locks.obtainLock(LOCK);
      try (lock) {
        takeCensusIfDue(folder);
        new Compaction(folder).run(merges);
      }
    } catch (LockObtainFailedException e) {
      if (this != AFTER_EDIT) {
        throw e;
      }
    }
  }

  private void takeCensusIfDue(IndexFolder folder) throws IOException {
    StatisticsStore store = folder.statistics();
    long revision = Commit.latest(folder).orElseThrow(folder::missing).revision();
    Statistics last = greatestDrift == 0 ? store.read(revision) : store.glance(revision);
    if (last.drift(revision) > greatestDrift) {
      try (Snapshot snapshot = Snapshot.open(folder)) {
        store.save(Census.of(snapshot.reader(), snapshot.commit().revision()));
      }
    }
  }
}
