package org.tingwen.indexer.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Checksums;
import org.tingwen.indexer.scan.JsonLines;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.Publisher;
import org.tingwen.indexer.writing.StagedStories;
import org.tingwen.mandarin.encoding.TextFiles;
import org.tingwen.recognizer.concurrent.Workers;

/** The part of a pass that indexes stories without audio: the lines that have changed. */
final class TextUpdate {
  private static final int BATCH_SIZE = 1024;

  /** A story to write, or one that has only {@code moved} to another line. */
  private record Change(Story story, Origin origin, boolean moved) {}

  private final Publisher publisher;
  private final Workers workers;
  private final StoryDiff diff;
  private final ProblemLog problems;

  TextUpdate(Publisher publisher, Workers workers, StoryDiff diff, ProblemLog problems) {
    this.publisher = publisher;
    this.workers = workers;
    this.diff = diff;
    this.problems = problems;
  }

  void apply(ArchiveFile file) throws IOException {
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
        readLine(line, file.name(), number).ifPresent(batch::add);
      }
      if (batch.size() == BATCH_SIZE || (!lines.hasNext() && !batch.isEmpty())) {
        publisher.stage(staged -> workers.run(batch, change -> apply(staged, change), this::count));
        batch.clear();
        if (publisher.isCommitDue()) {
          publisher.commit();
        }
      }
    }
  }

  private Optional<Change> readLine(String line, String source, int number) {
    String where = source + " line " + number;
    try {
      Story story = JsonLines.parse(line, warning -> problems.warn(where, warning));
      diff.claim(List.of(story), source);
      // With its time in the stamp, a line that was indexed without one is indexed again.
      long stamp = Checksums.stamp(line + Objects.toString(story.time(), ""));
      boolean current = diff.isCurrent(story.id(), source, stamp);
      return current && diff.wasOnLine(story.id(), number)
          ? Optional.empty()
          : Optional.of(new Change(story, new Origin(source, stamp, number), current));
    } catch (IllegalArgumentException e) {
      problems.fail(source, where, e);
      return Optional.empty();
    }
  }

  private void count(Change change) {
    if (!change.moved()) {
      diff.countWritten(change.story().id());
    }
  }

  private static Change apply(StagedStories staged, Change change) throws IOException {
    if (change.moved()) {
      staged.move(change.story().id(), change.origin().line());
    } else {
      staged.put(change.story(), change.origin());
    }
    return change;
  }
}
