package org.tingwen.searcher.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexAndSearchTest {
  private static final Path ROOT = Path.of(System.getProperty("tingwen.root"));

  @Test
  void theExampleFindsARecordingByWhatIsSaid(@TempDir Path archive, @TempDir Path index)
      throws IOException {
    for (String name : List.of("rates-cut.opus", "typhoon-landfall.opus")) {
      Files.copy(ROOT.resolve("sample-corpus/archive").resolve(name), archive.resolve(name));
    }
    PrintStream console = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      IndexAndSearch.main(new String[] {archive.toString(), index.toString(), "颱風"});
    } finally {
      System.setOut(console);
    }
    assertThat(out.toString(UTF_8)).startsWith("typhoon-landfall at ");
  }

  @Test
  void theManualShowsTheExampleAsItIs() throws IOException {
    String source =
        Files.readString(
            ROOT.resolve(
                "searcher/src/test/java/org/tingwen/searcher/example/IndexAndSearch.java"));
    assertThat(Files.readString(ROOT.resolve("docs/library.md")))
        .contains("```java\n" + source.substring(source.indexOf("import ")) + "```");
  }
}
