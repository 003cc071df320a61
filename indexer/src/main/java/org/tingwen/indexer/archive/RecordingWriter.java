package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tingwen.indexer.correction.Naming;
import org.tingwen.indexer.correction.Replay;
import org.tingwen.indexer.cutting.StoryCutter;
import org.tingwen.indexer.scan.Problems;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.CorrectionStore;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.CorrectionStore.Edits;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.transcription.Transcriber.Transcribed;
import org.tingwen.indexer.writing.Publisher;
import org.tingwen.indexer.writing.StoryChanges;
import org.tingwen.recognizer.transcript.Transcript;

/** Corrects transcripts, cuts them into stories, and writes those in place of the old ones. */
final class RecordingWriter {
  /** Transcripts wait in memory for the next commit, until there are this many seconds of them. */
  private static final double MAX_BUFFERED_SECONDS = 10 * 3600;

  /** The stories that were made of a transcript, and the stamp of the corrections in them. */
  private record Written(Transcribed done, long corrections, List<String> ids) {}

  private final Publisher publisher;
  private final CorrectionStore corrections;
  private final StoryDiff diff;
  private final Problems problems;
  private final boolean recutting;
  private final List<Transcribed> buffered = new ArrayList<>();
  private double bufferedSeconds;

  RecordingWriter(
      Publisher publisher,
      CorrectionStore corrections,
      StoryDiff diff,
      Problems problems,
      boolean recutting) {
    this.publisher = publisher;
    this.corrections = corrections;
    this.diff = diff;
    this.problems = problems;
    this.recutting = recutting;
  }

  void add(Transcribed done) throws IOException {
    buffered.add(done);
    bufferedSeconds += done.transcript().seconds();
    if (bufferedSeconds > MAX_BUFFERED_SECONDS) {
      commit();
    }
  }

  /** Tells whether it did commit. */
  boolean commitIfDue() throws IOException {
    if (!publisher.isCommitDue()) {
      return false;
    }
    commit();
    return true;
  }

  /** Old stories go in the commit that brings the new, so that a stopped run leaves no mixture. */
  void commit() throws IOException {
    List<Written> written = new ArrayList<>();
    for (Transcribed done : buffered) {
      publisher.stage(staged -> replaceStories(done, staged).ifPresent(written::add));
    }
    publisher.commit(
        index -> {
          for (Written one : written) {
            redoIfEdited(one, index);
          }
        });
    buffered.clear();
    bufferedSeconds = 0;
  }

  /** An edit that came after the stories were made must not be overwritten by them. */
  private void redoIfEdited(Written written, StoryChanges index) throws IOException {
    if (corrections.find(written.done.checksum()).stamp() != written.corrections) {
      diff.retract(written.ids);
      List<String> redone =
          replaceStories(written.done, index).map(Written::ids).orElse(written.ids);
      for (String id : written.ids) {
        if (!redone.contains(id)) {
          index.remove(id);
        }
      }
    }
  }

  /** Nothing if the recording fails, which is reported. */
  private Optional<Written> replaceStories(Transcribed done, StoryChanges writer)
      throws IOException {
    Recording recording = done.job().recording();
    String source = recording.file().name();
    Edits made;
    List<Story> stories;
    try {
      made = corrections.find(done.checksum());
      stories = Naming.titled(storiesOf(done, made.corrections(), writer), made.titles());
      diff.claim(stories, source);
    } catch (IOException | IllegalArgumentException e) {
      problems.fail(source, e);
      return Optional.empty();
    }
    Origin origin =
        new Origin(source, recording.stamp(), done.model(), done.checksum(), made.stamp(), 0);
    for (Story story : stories) {
      writer.put(story, origin);
      diff.countWritten(story.id());
    }
    for (String id : diff.leftOver(source)) {
      writer.remove(id);
    }
    return Optional.of(new Written(done, made.stamp(), stories.stream().map(Story::id).toList()));
  }

  private List<Story> storiesOf(Transcribed done, List<Correction> made, StoryChanges writer)
      throws IOException {
    Recording recording = done.job().recording();
    Consumer<String> warnings = warning -> problems.warn(recording.file().name(), warning);
    boolean recognized = !done.model().equals(Origin.SUPPLIED);
    Transcript corrected =
        Replay.of(
            made, writer.analyzer(), done.transcript(), recognized, done.retiming(), warnings);
    return new StoryCutter(recording.file().path(), done.checksum(), done.playback(), corrected)
        .cut(
            recording.id(),
            recording.listing(),
            done.job().tagged(),
            earlier(done, writer),
            warnings);
  }

  /** The stories whose cuts are to be kept: those of the same sound under the same name. */
  private List<Story> earlier(Transcribed done, StoryChanges writer) throws IOException {
    String source = done.job().recording().file().name();
    if (recutting || !diff.hasStoriesOf(source)) {
      return List.of();
    }
    return writer.storiesOf(done.checksum()).entrySet().stream()
        .filter(story -> story.getValue().source().equals(source))
        .map(story -> story.getKey().asListed())
        .toList();
  }
}
