package org.tingwen.indexer.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.StoryWriter;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

class BatchTest {
  @TempDir private Path archive;
  @TempDir private Path index;

  @ParameterizedTest
  @ValueSource(strings = {"pending_segments_", "segments_"})
  void correctionsWhoseCommitFailedNeverTurnUp(String blocked) throws IOException {
    Files.writeString(archive.resolve("a.wav"), "a");
    Files.writeString(archive.resolve("b.wav"), "b");
    Indexer indexer = new Indexer(Mishearing::new);
    indexer.index(archive, index);
    IndexFolder folder = IndexFolder.open(index);
    long generation = SegmentInfos.getLastCommitGeneration(index.resolve("lucene").toFile().list());
    Path obstacle = index.resolve("lucene/" + blocked + Long.toString(generation + 1, 36));

    try (StoryWriter writer = StoryWriter.reopen(folder, Duration.ZERO)) {
      Batch batch = new Batch(folder, writer);
      for (Story story : stories(folder)) {
        assertThat(batch.of(story).mend(story.id(), 0, "抬风", "台风")).isPresent();
      }
      Files.createDirectories(obstacle.resolve("full"));
      assertThatThrownBy(batch::commit).isInstanceOf(IOException.class);
    }
    IOUtils.rm(obstacle);

    assertThat(stories(folder)).extracting(Story::text).containsOnly("抬风");
    assertThat(folder.corrections().count()).isZero();
    IOUtils.rm(index.resolve("lucene"));
    indexer.index(archive, index);
    assertThat(stories(folder)).extracting(Story::text).containsOnly("抬风");
  }

  private static List<Story> stories(IndexFolder folder) throws IOException {
    try (Snapshot snapshot = Snapshot.open(folder)) {
      return List.of(
          snapshot.story(snapshot.find("a").orElseThrow()),
          snapshot.story(snapshot.find("b").orElseThrow()));
    }
  }

  private static final class Mishearing implements Recognizer {
    @Override
    public String identity() {
      return "mishearing";
    }

    @Override
    public Transcript transcribe(Path recording, double maxSeconds) {
      return new Transcript(1, List.of(new Segment(List.of(new Word("抬风", 0, 1)))), List.of());
    }
  }
}
