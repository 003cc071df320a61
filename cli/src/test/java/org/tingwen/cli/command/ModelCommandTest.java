package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.StandIn;

class ModelCommandTest {
  private static final String NAME = "model-command-test";

  @BeforeEach
  void spareTheUsersModels() {
    assumeTrue(String.valueOf(System.getenv("TINGWEN_HOME")).endsWith("test-home"), "needs Maven");
  }

  @AfterEach
  void cleanUp() {
    Run.tingwen("model", "remove", NAME);
  }

  @Test
  void aModelIsAddedListedUsedAndRemoved(@TempDir Path folder) throws IOException {
    ModelFolder.builtIn().copyTo(folder, ModelFolder.ACOUSTIC_PARTS);
    ModelFolder.builtIn().copyTo(folder, ModelFolder.LANGUAGE_PARTS);
    Files.writeString(folder.resolve("LICENSE.txt"), "Free to use");

    Run added = Run.tingwen("model", "add", folder, "--name", NAME, "--use");

    assertThat(added.exitCode()).isZero();
    assertThat(added.out())
        .contains(
            "Installed " + NAME,
            "Free to use",
            "Using " + NAME,
            "recordings scored: 8",
            "synthetic");
    assertThat(added.err()).doesNotContain("warning");
    assertThat(Run.tingwen("model", "list").out())
        .contains("  built-in", "* " + NAME, "neural-", folder.toString());
    assertThat(Run.tingwen("model", "remove", NAME).out()).contains("using built-in");
    assertThat(Run.tingwen("model", "list").out()).contains("* built-in").doesNotContain(NAME);
  }

  @Test
  void aModelThatGetsMostOfTheSampleWrongIsInstalledWithAWarning(@TempDir Path folder)
      throws IOException {
    Run added = Run.tingwen("model", "add", StandIn.SENSEVOICE.write(folder), "--name", NAME);

    assertThat(added.exitCode()).isZero();
    assertThat(added.err())
        .contains("warning: " + NAME + " gets most of the sample corpus wrong", "Do not index");
    assertThat(Run.tingwen("model", "list").out()).contains("  " + NAME);
  }

  @ParameterizedTest
  @CsvSource({
    "model, 2, subcommand",
    "model add nowhere, 1, no such file or folder",
    "model add nowhere --sha256 abc, 2, 64 hexadecimal digits",
    "model add nowhere --name .., 2, cannot be named",
    "model add nowhere --mirror there, 2, only for the name sensevoice",
    "model check nothing, 1, no such model folder or installed model",
    "model check built-in --threads 0, 2, at least 1",
    "model check built-in --reference nowhere, 1, nowhere: no such file",
    "model use nothing, 1, no model is installed as nothing",
    "model remove built-in, 1, cannot be removed"
  })
  void aMistakeIsNamed(String line, int exitCode, String cause) {
    Run run = Run.tingwen((Object[]) line.split(" "));

    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "check", "list", "use", "remove"})
  void eachHelpHasAnExample(String action) {
    assertThat(Run.tingwen("model", action, "--help").out())
        .contains("\n  tingwen model " + action);
  }
}
