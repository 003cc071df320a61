package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.CorrectionStore;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.StoryWriter;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.text.TextFiles;
import org.tingwen.recognizer.transcript.Transcript;

/** One run of the indexer: finds what differs between archive and index, and mends the index. */
final class Update {
  private static final int BATCH_SIZE = 1024;
  private static final Duration MIN_COMMIT_INTERVAL = Duration.ofSeconds(30);

  /** Commits along the way take at most one part in this many of the time. */
  private static final int COMMIT_SHARE = 20;

  private record Change(Story story, Origin origin) {}

  /** What a worker made of a recording: stories, or the reason why there are none. */
  private record Outcome(
      Recording recording,
      List<Story> stories,
      List<String> warnings,
      @Nullable Exception failure) {}

  private final CorrectionStore corrections;
  private final StoryWriter writer;
  private final Workers workers;
  private final Transcriber transcriber;
  private final Problems problems;
  private final IndexListener listener;
  private final Map<String, Origin> before;

  /** The file of each story that the archive is now known to hold, by id. */
  private final Map<String, String> sources = new HashMap<>();

  private int added;
  private int updated;
  private int recordingsDone;
  private long nextCommitNanos = System.nanoTime() + MIN_COMMIT_INTERVAL.toNanos();

  Update(
      CorrectionStore corrections,
      StoryWriter writer,
      Workers workers,
      Transcriber transcriber,
      Problems problems,
      IndexListener listener)
      throws IOException {
    this.corrections = corrections;
    this.writer = writer;
    this.workers = workers;
    this.transcriber = transcriber;
    this.problems = problems;
    this.listener = listener;
    this.before = writer.origins();
  }

  IndexReport apply(Archive archive) throws IOException {
    List<Recording> changed = keepUnchanged(archive.recordings());
    for (ArchiveFile file : archive.texts()) {
      readLines(file);
    }
    try {
      listener.progress(0, changed.size());
      workers.run(changed, this::transcribe, outcome -> accept(outcome, changed.size()));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    int removed = removeVanished();
    writer.commit();
    return new IndexReport(
        before.size() + added - removed,
        added,
        updated,
        removed,
        transcriber.recognized(),
        transcriber.recognizedSeconds(),
        problems.failures());
  }

  /** Claims the stories of the recordings that have not changed, and returns the others. */
  private List<Recording> keepUnchanged(List<Recording> recordings) {
    Map<Origin, List<String>> ids = new HashMap<>();
    before.forEach((id, origin) -> ids.computeIfAbsent(origin, o -> new ArrayList<>(1)).add(id));
    List<Recording> changed = new ArrayList<>();
    for (Recording recording : recordings) {
      List<String> kept = ids.get(recording.origin());
      if (kept == null) {
        changed.add(recording);
      } else {
        kept.forEach(id -> sources.put(id, recording.file().name()));
      }
    }
    return changed;
  }

  private void readLines(ArchiveFile file) throws IOException {
    Iterator<String> lines;
    try {
      lines = TextFiles.read(file.path()).lines().iterator();
    } catch (IOException e) {
      problems.fail(file.name(), e);
      return;
    }
    List<Change> batch = new ArrayList<>();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!line.isBlank()) {
        readLine(line, file.name(), file.name() + " line " + number).ifPresent(batch::add);
      }
      if (batch.size() == BATCH_SIZE || !lines.hasNext()) {
        workers.run(batch, this::put, this::count);
        batch.clear();
      }
    }
  }

  private Optional<Change> readLine(String line, String source, String where) {
    try {
      Story story = JsonLines.parse(line, where, problems);
      claim(List.of(story), source);
      Origin origin = new Origin(source, Checksums.stamp(line));
      return origin.equals(before.get(story.id()))
          ? Optional.empty()
          : Optional.of(new Change(story, origin));
    } catch (IllegalArgumentException e) {
      problems.fail(source, where, e);
      return Optional.empty();
    }
  }

  private Outcome transcribe(Recording recording) {
    try {
      List<String> warnings = new ArrayList<>();
      String checksum = Checksums.of(recording.file().path());
      Optional<Transcript> given =
          TranscriptFiles.read(recording, writer.analyzer(), warnings::add);
      Transcript transcript =
          given.isPresent() ? given.get() : transcriber.transcribe(recording.file(), checksum);
      for (CorrectionStore.Correction correction : corrections.find(checksum)) {
        transcript = new Rewording(correction, writer.analyzer()).applyTo(transcript);
      }
      warnings.addAll(transcript.warnings());
      if (transcript.segments().isEmpty()) {
        warnings.add(given.isPresent() ? "its transcript is empty" : "no speech was found");
      }
      return new Outcome(
          recording, StoryCutter.cut(recording, checksum, transcript), warnings, null);
    } catch (IOException | IllegalArgumentException e) {
      return new Outcome(recording, List.of(), List.of(), e);
    }
  }

  private void accept(Outcome outcome, int total) throws IOException {
    Origin origin = outcome.recording().origin();
    outcome.warnings().forEach(warning -> problems.warn(origin.source(), warning));
    Exception failure = outcome.failure();
    try {
      claim(outcome.stories(), origin.source());
    } catch (IllegalArgumentException e) {
      failure = e;
    }
    if (failure == null) {
      for (Story story : outcome.stories()) {
        count(put(new Change(story, origin)));
      }
      commitIfDue();
    } else {
      problems.fail(origin.source(), failure);
    }
    listener.progress(++recordingsDone, total);
  }

  private void claim(List<Story> stories, String source) {
    for (Story story : stories) {
      String holder = sources.get(story.id());
      if (holder != null) {
        throw new IllegalArgumentException(
            "the id " + story.id() + " is already used in " + holder);
      }
    }
    stories.forEach(story -> sources.put(story.id(), source));
  }

  private String put(Change change) throws IOException {
    writer.put(change.story(), change.origin());
    return change.story().id();
  }

  private void count(String id) {
    if (before.containsKey(id)) {
      updated++;
    } else {
      added++;
    }
  }

  /** Makes what is recognized searchable while the rest, which may take days, goes on. */
  private void commitIfDue() throws IOException {
    long start = System.nanoTime();
    if (start - nextCommitNanos >= 0) {
      writer.commit();
      long end = System.nanoTime();
      nextCommitNanos = end + Math.max(MIN_COMMIT_INTERVAL.toNanos(), COMMIT_SHARE * (end - start));
    }
  }

  private int removeVanished() throws IOException {
    int removed = 0;
    for (Map.Entry<String, Origin> story : before.entrySet()) {
      if (!sources.containsKey(story.getKey()) && !problems.affects(story.getValue().source())) {
        writer.remove(story.getKey());
        removed++;
      }
    }
    return removed;
  }
}
