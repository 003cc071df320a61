package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.tingwen.indexer.store.Publisher;
import org.tingwen.indexer.store.StoryWriter;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.transcription.Transcriber.Transcribed;
import org.tingwen.recognizer.transcript.Transcript;

/** Corrects transcripts, cuts them into stories, and writes those in place of the old ones. */
final class RecordingWriter {
  /** Transcripts wait in memory for the next commit, until there are this many seconds of them. */
  private static final double MAX_BUFFERED_SECONDS = 10 * 3600;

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
      flush();
    }
  }

  /** Tells whether it did commit. */
  boolean commitIfDue() throws IOException {
    if (!publisher.isCommitDue()) {
      return false;
    }
    flush();
    publisher.commit();
    return true;
  }

  /** Writes what is buffered, without a commit. */
  void flush() throws IOException {
    for (Transcribed done : buffered) {
      publisher.write(writer -> replaceStories(done, writer));
    }
    buffered.clear();
    bufferedSeconds = 0;
  }

  /** Old stories go in the commit that brings the new, so that a stopped run leaves no mixture. */
  private void replaceStories(Transcribed done, StoryWriter writer) throws IOException {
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
      return;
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
  }

  private List<Story> storiesOf(Transcribed done, List<Correction> made, StoryWriter writer)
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
  private List<Story> earlier(Transcribed done, StoryWriter writer) throws IOException {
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
