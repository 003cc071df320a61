package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.recognizer.support.Scripted;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;

/** English and Cantonese from a pretrained model, all the way to a search. */
class ForeignWordsTest {
  private static final String PAUSE = " _".repeat(30);

  @Test
  void theyKeepTheirSpacesAndAreFound(@TempDir Path folder) throws IOException {
    var script = new Scripted("他 说 ▁we ▁don ' t ▁sell" + PAUSE + " ▁open ▁s ource 佢 哋 冇 返 工");
    Path model = StandIn.write(folder.resolve("model"), script.network(), script.symbols());
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path audio =
        Files.copy(
            TestData.ROOT.resolve("sample-corpus/spoken-queries/q01.opus"),
            archive.resolve("interview.opus"));
    Files.writeString(
        archive.resolve("wire.jsonl"), "{\"id\": \"other\", \"contents\": \"台风登陆\"}\n");
    Path index = folder.resolve("index");

    assertThat(Run.tingwen("transcribe", "--model", model, audio).out())
        .isEqualTo("他说we don't sell\nopen source佢哋冇返工\n");
    assertThat(Run.tingwen("transcribe", "--model", model, "--readable", audio).out())
        .contains("we don't sell", "open source");
    assertThat(Run.tingwen("transcribe", "--model", model, "--format", "srt", audio).out())
        .contains("we don't sell\n", "\nopen source");
    assertThat(Run.tingwen("index", archive, "--index", index, "--model", model).err()).isEmpty();

    assertThat(search(index, "Source")).contains("interview", "open [source]");
    assertThat(search(index, "sell")).contains("interview", "don't [sell] open");
    assertThat(search(index, "佢哋")).contains("interview", "[佢哋]");
    assertThat(Run.tingwen("search", "--index", index, "--exact", "sellopen").out()).isEmpty();
  }

  private static String search(Path index, String query) {
    return Run.tingwen("search", "--index", index, query).out();
  }
}
