package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.support.Scripted;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;

/** Checks a model that hears 中国经济 in each of two recordings. */
class ModelCheckTest {
  @TempDir private Path folder;

  @BeforeEach
  void layOutAModelAndRecordings() throws IOException {
    var script = new Scripted("中 国 经 济");
    StandIn.write(folder.resolve("model"), script.network(), script.symbols());
    record("早间/a.opus");
    record("早间/b.opus");
  }

  private void record(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.copy(
        TestData.ROOT.resolve("sample-corpus/spoken-queries/q01.opus"), folder.resolve(name));
  }

  /** A table is written with ; between rows and , between cells. */
  private Run check(String table) throws IOException {
    Path file =
        Files.writeString(folder.resolve("said.tsv"), table.replace(';', '\n').replace(',', '\t'));
    return Run.tingwen(
        "model", "check", folder.resolve("model"), "--reference", file, "--threads", 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audio,text;早间/a.opus,中國經濟。;早间/b.opus,美国经济",
        "a,中国经济;b,美国经济",
        "id,text,;早间/a,中国经济,;;早间/b.opus,美国经济,"
      })
  void printsTheErrorRatesAndTheSpeed(String table) throws IOException {
    Run run = check(table);

    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains("(zipformer-", "recordings scored: 2", "character error rate: 12.5%")
        .containsPattern("speed: \\d+\\.\\d times real time on 1 thread \\(\\d+ s of audio")
        .doesNotContain("synthetic");
  }

  @Test
  void warnsOnlyWhenMostIsWrong() throws IOException {
    assertThat(check("a,中国政府").err()).isEmpty();
    assertThat(check("a,美国政府").err())
        .contains("gets most of these recordings wrong: for \"美国政府\" it wrote \"中国经济\"");
  }

  @Test
  void aRecordingThatCannotBeReadIsNamedAndNotHeldAgainstTheModel() throws IOException {
    Run run = check("audio,text;gone.wav,台风;早间/a.opus,中国经济");

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("gone.wav: no such file").hasLineCount(1);
    assertThat(run.out()).contains("recordings scored: 1", "character error rate: 0.0%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|has no text to compare with",
        "a,|has no text to compare with",
        "a 中国|expected an id, a tab and the text",
        "Clips,;audio,text;早间/a.opus,中国|the first row must name the columns",
        "a,中国;a,美国|a is listed twice",
        "a,中国,checked|several cells that may be its text",
        "b,中国|b may be any of",
        "gone,中国|nothing to score"
      })
  void aTableThatCannotBeUsedIsRefused(String table, String cause) throws IOException {
    record("晚间/b.opus");

    Run run = check(table);

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theSampleCorpusIsTheDefaultAndIsCalledSynthetic() {
    Run run = Run.tingwen("model", "check", folder.resolve("model"));

    assertThat(run.out()).contains("recordings scored: 45", "synthetic", "not its accuracy");
    assertThat(run.err()).contains("gets most of the sample corpus wrong");
  }
}
