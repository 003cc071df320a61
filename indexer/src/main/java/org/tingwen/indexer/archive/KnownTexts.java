package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.catalog.Catalog;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Checksums;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.sidecar.Cue;
import org.tingwen.indexer.sidecar.Sidecar;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.MediaTags;

/** Gathers {@link KnownText} from the subtitles of an archive and the corrections of an index. */
final class KnownTexts {
  private final ProblemLog problems;

  KnownTexts(Consumer<String> warnings) {
    problems =
        new ProblemLog(
            new IndexListener() {
              @Override
              public void warning(String message) {
                warnings.accept(message);
              }

              @Override
              public void failure(IndexReport.Failure failure) {
                warnings.accept(failure.source() + ": " + IoFailures.describe(failure.cause()));
              }
            });
  }

  Map<Path, List<KnownText>> list(Path archive, @Nullable Path index) throws IOException {
    List<Recording> recordings = Archive.scan(archive, index, problems).recordings(Catalog.EMPTY);
    Map<Path, List<KnownText>> known = new LinkedHashMap<>();
    recordings.forEach(recording -> known.put(recording.file().path(), cuesOf(recording)));
    IndexFolder folder = index == null ? null : IndexFolder.open(index);
    if (folder != null && folder.corrections().count() > 0) {
      try (Snapshot snapshot = Snapshot.open(folder)) {
        for (Recording recording : recordings) {
          List<KnownText> stories = correctedStories(recording.file(), folder, snapshot);
          known.merge(recording.file().path(), stories, KnownTexts::overlay);
        }
      }
    }
    return known;
  }

  private List<KnownText> cuesOf(Recording recording) {
    for (Sidecar file : recording.sidecars()) {
      try {
        List<Cue> cues = file.cues(tagsOf(recording), problems::warn);
        if (!cues.isEmpty()) {
          return cues.stream()
              .map(cue -> new KnownText(cue.start(), cue.end(), cue.text(), false))
              .toList();
        }
      } catch (IOException e) {
        problems.fail(file.name(), e);
      }
    }
    return List.of();
  }

  private static MediaTags tagsOf(Recording recording) throws IOException {
    try {
      return MediaTags.read(recording.file().path());
    } catch (AudioException e) {
      return MediaTags.NONE;
    }
  }

  private List<KnownText> correctedStories(
      ArchiveFile file, IndexFolder folder, Snapshot snapshot) {
    try {
      String checksum = Checksums.of(file);
      List<Correction> corrections = folder.corrections().find(checksum).corrections();
      List<Story> stories = corrections.isEmpty() ? List.of() : snapshot.storiesOf(checksum);
      return stories.stream()
          .map(story -> Objects.requireNonNull(story.clip()))
          .map(clip -> new KnownText(clip.start(), clip.end(), clip.text(), true))
          .filter(
              story -> corrections.stream().anyMatch(one -> covers(story, one.start(), one.end())))
          .distinct()
          .toList();
    } catch (IOException e) {
      problems.fail(file.name(), e);
      return List.of();
    }
  }

  private static List<KnownText> overlay(List<KnownText> cues, List<KnownText> stories) {
    Stream<KnownText> outside =
        cues.stream()
            .filter(
                cue -> stories.stream().noneMatch(story -> covers(story, cue.start(), cue.end())));
    return Stream.concat(outside, stories.stream())
        .sorted(Comparator.comparingDouble(KnownText::start))
        .toList();
  }

  private static boolean covers(KnownText story, double start, double end) {
    double middle = (start + end) / 2;
    return middle >= story.start() && middle <= story.end();
  }
}
