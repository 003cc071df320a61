package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tingwen.indexer.catalog.Catalog;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Leftovers;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.TrackChoices;
import org.tingwen.indexer.transcription.Job;

/** Compares an archive with the index, and decides which files a pass reads and which it leaves. */
final class UpdatePlan {
  private final IndexSession session;
  private final StoryDiff diff;
  private final ProblemLog problems;
  private final boolean mirrorsAll;
  private final Leftovers leftovers;
  private final Set<String> scanned = new HashSet<>();
  private final List<Recording> changed = new ArrayList<>();
  private final List<ArchiveFile> texts = new ArrayList<>();

  /** The files that this pass leaves as they are in the index. */
  private final Set<String> postponed = new HashSet<>();

  private int recordingCount;

  /** Makes the plan, and has the diff keep the stories of the recordings that are up to date. */
  UpdatePlan(
      IndexSession session,
      StoryDiff diff,
      ProblemLog problems,
      Archive archive,
      Predicate<ArchiveFile> settled)
      throws IOException {
    this.session = session;
    this.diff = diff;
    this.problems = problems;
    this.mirrorsAll = archive.whole();
    this.leftovers = new Leftovers(archive);
    archive.sources().forEach(file -> scanned.add(file.name()));
    planRecordings(archive, settled);
    for (ArchiveFile file : archive.texts()) {
      if (settled.test(file)) {
        texts.add(file);
      } else {
        postponed.add(file.name());
      }
    }
  }

  List<Recording> changedRecordings() {
    return changed;
  }

  /** The files of stories without audio, whose lines are compared as they are read. */
  List<ArchiveFile> texts() {
    return texts;
  }

  Leftovers leftovers() {
    return leftovers;
  }

  int recordingCount() {
    return recordingCount;
  }

  int postponedCount() {
    return postponed.size();
  }

  /** Whether a file's stories stay in the index even if this pass has not found them. */
  boolean spares(String source) {
    return problems.affects(source)
        || postponed.contains(source)
        || !(mirrorsAll || scanned.contains(source));
  }

  private void planRecordings(Archive archive, Predicate<ArchiveFile> settled) throws IOException {
    boolean catalogSettled = archive.catalogFile().stream().allMatch(settled);
    Optional<Catalog> catalog = catalogSettled ? archive.catalog(problems) : Optional.empty();
    TrackChoices tracks = session.folder().tracks();
    for (Recording listed : archive.recordings(catalog.orElse(Catalog.EMPTY))) {
      Recording recording = listed.orTrack(tracks.of(listed.file().name()));
      recordingCount++;
      leftovers.claim(recording);
      String source = recording.file().name();
      Exception known = session.knownFailure(recording);
      // While the catalog cannot be read, stories keep the titles that it once gave them.
      if (!settled.test(recording.file())
          || !recording.transcripts().stream().allMatch(settled)
          || (catalog.isEmpty() && diff.hasStoriesOf(source))) {
        postponed.add(source);
      } else if (known != null) {
        problems.fail(source, known);
      } else if (!session.isRecutting() && isUpToDate(recording)) {
        diff.keep(recording);
      } else {
        changed.add(recording);
      }
    }
  }

  private boolean isUpToDate(Recording recording) throws IOException {
    Set<Origin> origins = diff.originsOf(recording);
    if (origins.size() != 1) {
      return false;
    }
    Origin origin = origins.iterator().next();
    // An older format has no checksum, so its recordings are read once more.
    return !origin.checksum().isEmpty()
        && hasStoredCorrections(origin)
        && !session.models().isOutdated(origin.model(), () -> Job.of(recording));
  }

  /** A file of corrections may have been restored or deleted since the stories were made. */
  private boolean hasStoredCorrections(Origin origin) {
    try {
      return origin.corrections() == session.folder().corrections().find(origin.checksum()).stamp();
    } catch (IOException unreadable) {
      return false; // it is reported when the recording is read
    }
  }
}
