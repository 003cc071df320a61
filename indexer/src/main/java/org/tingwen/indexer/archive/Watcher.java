package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Updates an index whenever its archive has changed. It scans rather than asks the system for
 * events, which network shares do not send and which do not say when a copy is done.
 */
final class Watcher {
  /** Scans take at most one part in this many of the time. */
  private static final int SCAN_SHARE = 10;

  private static final int SCANS_PER_SETTLING = 5;

  private final Path archive;
  private final Path index;
  private final Duration settling;
  private final IndexSession session;
  private final IndexListener listener;
  private final Set<String> told = new HashSet<>();

  /** When each file was first seen as it is now. */
  private Map<ArchiveFile, Instant> since = new HashMap<>();

  /** The files of the last pass, each with whether it had settled. */
  private Map<ArchiveFile, Boolean> applied = Map.of();

  Watcher(
      Path archive, Path index, Duration settling, IndexSession session, IndexListener listener) {
    this.archive = archive;
    this.index = index;
    this.settling = settling;
    this.session = session;
    this.listener = listener;
  }

  /** Goes on from a first scan until the thread is interrupted. */
  void run(Archive first) throws IOException, InterruptedException {
    Instant start = Instant.now();
    first.files().forEach(f -> since.put(f, f.modified().isBefore(start) ? f.modified() : start));
    Duration shortest = settling.dividedBy(SCANS_PER_SETTLING);
    Duration scanning = Duration.ZERO;
    while (true) {
      Thread.sleep(Math.max(shortest.toMillis(), SCAN_SHARE * scanning.toMillis()) + 1);
      scanning = look();
    }
  }

  /** Makes a pass if one is called for, and gives the time that the scan took. */
  private Duration look() throws IOException {
    Instant start = Instant.now();
    ProblemLog problems = new ProblemLog(new OnceEach());
    Archive contents;
    try {
      contents = Archive.scan(archive, index, problems);
      contents.requireSources();
    } catch (IOException e) {
      problems.warn(archive.toString(), "waiting for the archive: " + IoFailures.describe(e));
      return Duration.between(start, Instant.now());
    }
    Instant now = Instant.now();
    List<ArchiveFile> files = contents.files();
    since = files.stream().collect(Collectors.toMap(f -> f, f -> since.getOrDefault(f, now)));
    Map<ArchiveFile, Boolean> state = new HashMap<>();
    since.forEach((file, seen) -> state.put(file, seen.plus(settling).isBefore(now)));
    if (isNews(state)) {
      listener.updated(session.update(contents, file -> state.getOrDefault(file, false), problems));
      applied = state;
    }
    return Duration.between(start, now);
  }

  /** Whether a file has settled or gone. A move waits, so that its stories are never missing. */
  private boolean isNews(Map<ArchiveFile, Boolean> state) {
    Set<String> names = state.keySet().stream().map(ArchiveFile::name).collect(Collectors.toSet());
    return state.entrySet().stream()
            .anyMatch(file -> file.getValue() && !applied.getOrDefault(file.getKey(), false))
        || (!state.containsValue(false)
            && applied.keySet().stream().anyMatch(file -> !names.contains(file.name())));
  }

  /** Each pass meets the same faults, which are told only the first time. */
  private final class OnceEach implements IndexListener {
    @Override
    public void progress(int done, int total) {
      listener.progress(done, total);
    }

    @Override
    public void recognized(Transcript transcript) {
      listener.recognized(transcript);
    }

    @Override
    public void shareDone(double share) {
      listener.shareDone(share);
    }

    @Override
    public void timeLeft(Duration left) {
      listener.timeLeft(left);
    }

    @Override
    public void underWay(List<String> recordings) {
      listener.underWay(recordings);
    }

    @Override
    public void warning(String message) {
      if (told.add(message)) {
        listener.warning(message);
      }
    }

    @Override
    public void failure(IndexReport.Failure failure) {
      if (told.add(failure.source() + ": " + failure.cause())) {
        listener.failure(failure);
      }
    }
  }
}
