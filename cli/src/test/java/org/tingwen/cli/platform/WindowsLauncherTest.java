package org.tingwen.cli.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Reads tingwen.cmd, which no test can run. */
class WindowsLauncherTest {
  private static final String WINDOWS = "cli/src/dist/tingwen.cmd";

  private static String script(String path) throws IOException {
    return Files.readString(Path.of(System.getProperty("tingwen.root"), path));
  }

  private static List<String> javaOptions(String path) throws IOException {
    return Pattern.compile("(-XX:|--enable-|-Dsun\\.)[\\w.=-]+")
        .matcher(script(path))
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  @Test
  void setsTheCodePageToUtf8BeforeJavaStartsAndNeverAfter() throws IOException {
    List<String> steps =
        script(WINDOWS).lines().filter(line -> line.matches("chcp .*|.* -jar .*")).toList();

    assertThat(steps).hasSize(2);
    assertThat(steps.get(0)).startsWith("chcp 65001 <nul >nul");
    assertThat(script(WINDOWS)).as("read alike in any code page").matches("\\p{ASCII}+");
  }

  @Test
  void givesJavaTheSameOptionsAsTheOtherLauncherButSharesNoClasses() throws IOException {
    List<String> others =
        javaOptions("tingwen").stream()
            .filter(option -> !option.matches("-XX:(Shared|DumpLoaded).*"))
            .toList();

    assertThat(javaOptions(WINDOWS))
        .contains("--enable-native-access=ALL-UNNAMED")
        .containsExactlyInAnyOrderElementsOf(others);
  }
}
