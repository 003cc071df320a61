package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a stand-in checkout, with a Maven and a Java that only report. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    Files.createDirectories(checkout.resolve("cli/src/main"));
    Files.createDirectories(checkout.resolve("cli/target"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(checkout.resolve("cli/pom.xml"));
    Files.copy(Path.of(System.getProperty("tingwen.root"), "tingwen"), checkout.resolve("tingwen"));
    Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/tw"), Path.of("../my checkout/tingwen"));
    install("mvn", "echo compiling; touch cli/target/tingwen.jar");
    install("java", "locale charmap; printf '[%s]' \"$@\"");
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingOrStaleAndKeepsStandardOutputClean() throws Exception {
    Run first = shell("tw");
    assertThat(first.err()).contains("compiling");
    assertThat(first.out()).doesNotContain("compiling").contains("my checkout/cli/target");
    assertThat(shell("tw").err()).isEmpty();

    Path source = Files.createFile(checkout.resolve("cli/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(shell("tw").err()).contains("compiling");
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    install("mvn", "exit 1");
    assertThat(shell("tw"))
        .isEqualTo(new Run(1, "", "tingwen: building\ntingwen: the build failed\n"));
  }

  @Test
  void chineseFoldersAndArgumentsSurviveAnAsciiLocale() throws Exception {
    Run run = shell("mv 'my checkout' '新 闻'; LC_ALL=C '新 闻/tingwen' '台 湾' '*'; mv '新 闻' moved");
    assertThat(run.out()).startsWith("UTF-8").endsWith("/新 闻/cli/target/tingwen.jar][台 湾][*]");
  }

  @Test
  void javaOptionsComeBeforeTheJar() throws Exception {
    assertThat(shell("JAVA_OPTS='-Xmx1g -Da=b' tw").out()).contains("[-Xmx1g][-Da=b][-jar]");
  }

  @Test
  void aSearchUsesTheClassesThatAnEarlierCommandArchivedForThisJar() throws Exception {
    install(
        "java",
        """
        for word; do case $word in -XX:SharedArchiveFile=*) touch "${word#*=}" ;; esac; done
        printf '[%s]' "$@"
        """);
    String untilArchived =
        "for try in $(seq 200); do ls my*/cli/target/*.jsa && break; sleep 0.1; done >/dev/null";

    assertThat(shell("tw index; " + untilArchived).out()).doesNotContain("SharedArchiveFile");
    assertThat(shell("tw search").out())
        .contains("[-XX:SharedArchiveFile=" + checkout.toRealPath());
    assertThat(shell("echo new >my\\ checkout/cli/target/tingwen.jar; tw status").out())
        .doesNotContain("SharedArchiveFile");
  }

  private void install(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Run shell(String script) throws IOException, InterruptedException {
    return Run.shell(folder, folder.resolve("bin"), script);
  }
}
