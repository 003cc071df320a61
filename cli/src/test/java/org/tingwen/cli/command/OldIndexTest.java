package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.search.Searcher;

/**
 * The fixture is an index of the first format, with a recognized and an aligned recording, a user
 * word, a correction and a failure. It is never made again: a new format gets one of its own.
 */
class OldIndexTest {
  private static final Path FIXTURE =
      Path.of(System.getProperty("tingwen.root"), "cli/src/test/resources/index-v1");

  @TempDir Path folder;
  private Path index;

  @BeforeEach
  void copyTheFixture() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURE)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(FIXTURE.relativize(file)));
      }
    }
    index = folder.resolve("index");
  }

  @Test
  void itIsSearchedAsItIs() throws IOException {
    assertThat(
            Run.tingwen("search", "--index", index, "--from", "2002-09-14", "shantianfang").out())
        .contains("wire", "單田芳");
    assertThat(Run.tingwen("search", "--index", index, "颱風").out()).contains("news", "晚間新聞");
    assertThat(Run.tingwen("status", "--index", index).out())
        .contains("2002-09-13 to 2002-09-14", "empty.wav: the file is empty");
    assertThat(news().turns()).isNotEmpty();
  }

  @Test
  void itsTranscriptsAndCorrectionsRebuildItWithoutAModel() throws IOException {
    String corrected = news().text();
    Files.delete(folder.resolve("archive/empty.wav"));
    IOUtils.rm(index.resolve("lucene"));
    Run run = Run.tingwen("index", folder.resolve("archive"), "--index", index);
    assertThat(run.out()).startsWith("3 stories").contains("0 failed; 0 recognized", "2 reused");
    assertThat(news().text()).isEqualTo(corrected).startsWith("台风");
  }

  private Story news() throws IOException {
    try (Searcher searcher = Searcher.open(index)) {
      return searcher.story("news").orElseThrow();
    }
  }

  @Test
  void itRetranscribesOnlyWhatWasRecognized() throws IOException {
    Path archive = folder.resolve("archive");
    Files.delete(archive.resolve("empty.wav"));
    assertThat(Run.tingwen("status", "--index", index).out())
        .containsPattern("Transcripts +2\\R +2 by ");
    Run run = Run.tingwen("index", archive, "--index", index, "--retranscribe");
    assertThat(run.out()).startsWith("3 stories").contains("0 failed; 1 recognized", "1 reused");
    assertThat(news().text()).startsWith("台风");
    assertThat(Run.tingwen("index", archive, "--index", index, "--retranscribe").out())
        .contains("0 updated", "0 recognized");
    assertThat(Run.tingwen("search", "--index", index, "shantianfang").out()).contains("單田芳");
  }
}
