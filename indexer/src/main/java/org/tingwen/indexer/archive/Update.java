package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Mounts;
import org.tingwen.indexer.transcription.Transcriber;
import org.tingwen.indexer.writing.Publisher;

/** One pass of the indexer, which makes the index mirror the archive. */
final class Update {
  private final IndexSession session;
  private final Publisher publisher;
  private final ProblemLog problems;
  private final StoryDiff diff;

  Update(IndexSession session, Publisher publisher, ProblemLog problems) throws IOException {
    this.session = session;
    this.publisher = publisher;
    this.problems = problems;
    this.diff = new StoryDiff(publisher.begin());
  }

  /**
   * Mirrors the archive.
   *
   * @param settled whether a file is ready to be read
   */
  IndexReport apply(Archive archive, Predicate<ArchiveFile> settled) throws IOException {
    if (archive.whole()) {
      Mounts.check(archive, session.folder(), problems);
    }
    UpdatePlan plan = new UpdatePlan(session, diff, problems, archive, settled);
    RunLogger log = new RunLogger(session.folder().runLog(), plan.recordingCount(), problems);
    log.running(plan.changedRecordings().size());

    TextUpdate texts = new TextUpdate(publisher, session.workers(), diff, problems);
    for (ArchiveFile file : plan.texts()) {
      texts.apply(file);
    }
    publisher.commit();

    Transcriber transcriber = session.newTranscriber();
    var stories =
        new RecordingWriter(
            publisher, session.folder().corrections(), diff, problems, session.isRecutting());
    new Scheduler(session, stories, log, problems, plan.leftovers())
        .run(plan.changedRecordings(), transcriber);

    List<String> vanished = diff.vanished(plan::spares);
    for (String id : vanished) {
      publisher.stage(staged -> staged.remove(id));
      if (publisher.isCommitDue()) {
        publisher.commit();
      }
    }
    publisher.finish();
    log.finished(plan.postponedCount());
    return new IndexReport(
        diff.storiesBefore() + diff.added() - vanished.size(),
        diff.added(),
        diff.updated(),
        vanished.size(),
        transcriber.reused(),
        transcriber.recognized(),
        transcriber.recognizedSeconds(),
        problems.failures(),
        plan.leftovers().counts(),
        plan.leftovers().names());
  }
}
