package org.tingwen.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.support.Signals;

@DisabledOnOs(OS.WINDOWS)
class HadoopArchiveTest extends JobFixture {
  /** This machine's files, under a scheme that the job knows only through Hadoop. */
  public static final class FarFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("far:///");
    }
  }

  @BeforeAll
  static void registerScheme() {
    System.setProperty("spark.hadoop.fs.far.impl", FarFileSystem.class.getName());
  }

  @Test
  void takesTheFilesAndTracksThatTheIndexerTakes() throws IOException {
    add("新闻 {1}/8:00 [早]* 100%25.opus", 1);
    add(".trash/old.opus", 2);
    add("read.opus", 2);
    Files.writeString(archive.resolve("read.txt"), "地震灾区救援");
    Files.writeString(archive.resolve("notes.dat"), "not a recording");
    float[] speech = AudioReader.readAll(clip(3));
    byte[] stereo = Signals.wav(Signals.RATE, 16, 16, speech, speech);
    Files.write(archive.resolve("listed.wav"), stereo);
    Files.write(archive.resolve("unlisted.dat"), stereo);
    Files.writeString(archive.resolve("catalog.csv"), "file,track\nlisted.wav,right\n");

    Result result = submitFor("far://" + archive, index.toString(), "--track", "left");

    assertThat(result.recognized())
        .as(result.err())
        .containsExactlyInAnyOrder(
            "新闻 {1}/8:00 [早]* 100%25.opus", "read.opus", "listed.wav", "unlisted.dat");
    assertThat(submitFor("far://" + archive, index.toString()).out())
        .contains("Examining 0 of 4", "4 reused");
    assertThat(indexWithoutModel().reused()).isEqualTo(4);
  }

  @Test
  void anArchiveThatCannotBeReachedIsNamed() {
    assertThat(submitFor("far://" + archive + "s", index.toString()).err())
        .isEqualTo("tingwen: far:" + archive + "s: no such folder\n");
    assertThat(submitFor("unheard-of:///archive", index.toString()).err())
        .contains("No FileSystem for scheme");
  }
}
