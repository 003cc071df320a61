package org.tingwen.indexer.archive;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tingwen.indexer.archive.Transcriber.Failed;
import org.tingwen.indexer.archive.Transcriber.Heard;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.indexer.store.StoryWriter;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Transcript;

/** One pass of the indexer: finds what differs between archive and index, and mends the index. */
final class Update {

  /** Transcripts wait in memory for the next commit, until there are this many seconds of them. */
  private static final double MAX_WAITING_SECONDS = 10 * 3600;

  private final Indexing indexing;
  private final Publisher publisher;
  private final Problems problems;
  private final Transcriber transcriber;
  private final Ledger ledger;
  private final List<Heard> waiting = new ArrayList<>();

  /** The files that this pass leaves as they are in the index. */
  private final Set<String> postponed = new HashSet<>();

  private double waitingSeconds;
  private int recordings;

  Update(Indexing indexing, Publisher publisher, Problems problems) throws IOException {
    this.indexing = indexing;
    this.publisher = publisher;
    this.problems = problems;
    this.transcriber = indexing.newTranscriber();
    this.ledger = new Ledger(publisher.begin());
  }

  /**
   * Mirrors the archive.
   *
   * @param settled whether a file is ready to be read
   */
  IndexReport apply(Archive archive, Predicate<ArchiveFile> settled) throws IOException {
    if (archive.whole()) {
      Mounts.check(archive, indexing.folder(), problems);
    }
    List<Recording> changed = changedRecordings(archive, settled);
    log(false, changed.size());
    TextUpdate texts = new TextUpdate(publisher, indexing.workers(), ledger, problems);
    for (ArchiveFile file : archive.texts()) {
      if (settled.test(file)) {
        texts.apply(file);
      } else {
        postponed.add(file.name());
      }
    }
    publisher.commit();
    transcribe(changed);
    Set<String> asked = new HashSet<>();
    archive.sources().forEach(file -> asked.add(file.name()));
    List<String> vanished =
        ledger.vanished(
            source ->
                problems.affects(source)
                    || postponed.contains(source)
                    || !(archive.whole() || indexing.moved() || asked.contains(source)));
    for (String id : vanished) {
      publisher.write(writer -> writer.remove(id));
    }
    publisher.commit();
    log(true, postponed.size());
    return new IndexReport(
        ledger.storiesBefore() + ledger.added() - vanished.size(),
        ledger.added(),
        ledger.updated(),
        vanished.size(),
        transcriber.reused(),
        transcriber.recognized(),
        transcriber.recognizedSeconds(),
        problems.failures());
  }

  private List<Recording> changedRecordings(Archive archive, Predicate<ArchiveFile> settled)
      throws IOException {
    boolean catalogSettled = archive.files().stream().filter(Catalog::isCatalog).allMatch(settled);
    Optional<Catalog> catalog = catalogSettled ? Catalog.read(archive, problems) : Optional.empty();
    List<Recording> changed = new ArrayList<>();
    for (Recording recording : archive.recordings(catalog.orElseGet(Catalog::new))) {
      recordings++;
      String source = recording.file().name();
      Exception known = indexing.knownFailure(recording);
      // While the catalog cannot be read, stories keep the titles that it once gave them.
      if (!settled.test(recording.file())
          || !recording.transcripts().stream().allMatch(settled)
          || (catalog.isEmpty() && ledger.hasStoriesOf(source))) {
        postponed.add(source);
      } else if (known != null) {
        problems.fail(source, known);
      } else if (isUpToDate(recording)) {
        ledger.keep(recording);
      } else {
        changed.add(recording);
      }
    }
    return changed;
  }

  private boolean isUpToDate(Recording recording) throws IOException {
    Optional<String> model = ledger.modelOf(recording);
    return model.isPresent() && !indexing.models().isOutdated(model.get(), () -> Job.of(recording));
  }

  private void transcribe(List<Recording> changed) throws IOException {
    Workers workers = indexing.workers();
    List<Job> jobs = new ArrayList<>();
    workers.run(changed, Job::of, jobs::add);
    jobs.sort(Job.BY_DATE);
    Progress progress = new Progress(jobs, workers.threads(), problems.listener());
    workers.run(
        jobs,
        transcriber::run,
        outcome -> {
          accept(outcome);
          progress.count(outcome);
        },
        () -> {
          progress.estimate();
          if (publisher.isCommitDue()) {
            writeWaiting();
            publisher.commit();
            log(false, progress.waiting());
          }
        });
    writeWaiting();
  }

  private void accept(Transcriber.Outcome outcome) throws IOException {
    Recording recording = outcome.job().recording();
    if (outcome instanceof Failed failed) {
      indexing.remember(recording, failed.cause());
      problems.fail(recording.file().name(), failed.cause());
    } else if (outcome instanceof Heard heard) {
      heard.warnings().forEach(warning -> problems.warn(recording.file().name(), warning));
      waiting.add(heard);
      waitingSeconds += heard.transcript().seconds();
      if (waitingSeconds > MAX_WAITING_SECONDS) {
        writeWaiting();
      }
    }
  }

  private void writeWaiting() throws IOException {
    for (Heard heard : waiting) {
      publisher.write(writer -> replaceStories(heard, writer));
    }
    waiting.clear();
    waitingSeconds = 0;
  }

  /** Old stories go in the commit that brings the new, so that a stopped run leaves no mixture. */
  private void replaceStories(Heard heard, StoryWriter writer) throws IOException {
    Recording recording = heard.job().recording();
    Origin origin = new Origin(recording.file().name(), recording.stamp(), heard.model());
    List<Story> stories = storiesOf(heard, writer);
    for (Story story : stories) {
      writer.put(story, origin);
      ledger.countWritten(story.id());
    }
    if (!stories.isEmpty()) {
      for (String id : ledger.leftOver(origin.source())) {
        writer.remove(id);
      }
    }
  }

  /** Corrections are read under the write lock, so that none made meanwhile is overwritten. */
  private List<Story> storiesOf(Heard heard, StoryWriter writer) {
    Recording recording = heard.job().recording();
    String source = recording.file().name();
    try {
      Transcript transcript = heard.transcript();
      for (Correction correction : indexing.folder().corrections().find(heard.checksum())) {
        transcript = new Rewording(correction, writer.analyzer()).applyTo(transcript);
      }
      List<Story> stories =
          new StoryCutter(recording, heard.checksum(), transcript)
              .cut(heard.job().tagged(), warning -> problems.warn(source, warning));
      ledger.claim(stories, source);
      return stories;
    } catch (IOException | IllegalArgumentException e) {
      problems.fail(source, e);
      return List.of();
    }
  }

  private void log(boolean finished, int toDo) throws IOException {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    List<RunLog.Failure> failures =
        problems.failures().stream()
            .map(
                failure -> new RunLog.Failure(failure.source(), Problems.describe(failure.cause())))
            .toList();
    try {
      indexing.folder().runLog().write(new RunLog.Run(now, finished, recordings, toDo, failures));
    } catch (IOException e) {
      throw Publisher.cannotWrite(e);
    }
  }
}
