package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.scan.Leftovers;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.indexer.transcription.Transcriber;
import org.tingwen.indexer.transcription.Transcriber.Failed;
import org.tingwen.indexer.transcription.Transcriber.Transcribed;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.TranscriptionOptions;

/**
 * Has recordings transcribed in parallel, in the order of their dates, and committed on the way.
 */
final class Scheduler {
  private final IndexSession session;
  private final RecordingWriter writer;
  private final RunLogger log;
  private final ProblemLog problems;
  private final Leftovers leftovers;

  Scheduler(
      IndexSession session,
      RecordingWriter writer,
      RunLogger log,
      ProblemLog problems,
      Leftovers leftovers) {
    this.session = session;
    this.writer = writer;
    this.log = log;
    this.problems = problems;
    this.leftovers = leftovers;
  }

  void run(List<Recording> recordings, Transcriber transcriber) throws IOException {
    Workers workers = session.workers();
    List<Job> jobs = new ArrayList<>();
    workers.run(recordings, Job::of, jobs::add);
    jobs.sort(Job.BY_DATE);
    var progress = new ProgressEstimator(jobs, problems.listener());
    workers.run(
        jobs,
        job -> {
          progress.reach(job, 0);
          return transcriber.run(
              job,
              TranscriptionOptions.defaults()
                  .withHelpers(workers)
                  .withProgress(seconds -> progress.reach(job, seconds)));
        },
        outcome -> {
          accept(outcome);
          progress.count(outcome);
        },
        () -> {
          progress.estimate();
          if (writer.commitIfDue()) {
            log.running(progress.waiting());
          }
        });
    writer.commit();
  }

  private void accept(Transcriber.Outcome outcome) throws IOException {
    Recording recording = outcome.job().recording();
    outcome.warnings().forEach(warning -> problems.warn(recording.file().name(), warning));
    if (outcome instanceof Failed failed) {
      session.remember(recording, failed.cause());
      problems.fail(recording.file().name(), failed.cause());
    } else if (outcome instanceof Transcribed done) {
      if (done.fresh()) {
        problems.listener().recognized(done.transcript());
      }
      leftovers.release(done.unused());
      writer.add(done);
    }
  }
}
