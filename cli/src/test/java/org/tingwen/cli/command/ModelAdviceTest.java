package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.support.Scripted;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

class ModelAdviceTest {
  @TempDir private Path folder;

  private static Transcript heard(int sure, int unsure) {
    List<Word> words =
        IntStream.range(0, sure + unsure)
            .mapToObj(i -> new Word("字", i, i + 1, i < sure ? 0.9 : 0.3, List.of()))
            .toList();
    return new Transcript(words.size(), List.of(new Segment(words)), List.of());
  }

  @Test
  void isGivenOnceWhenAThirdOfEnoughWordsAreUnsure() {
    var advice = new ModelAdvice(InstalledModels.in(folder));
    assertThat(advice.take()).isEmpty();
    advice.add(heard(0, 50));
    assertThat(advice.take()).as("too few words").isEmpty();
    advice.add(heard(150, 0));
    assertThat(advice.take()).as("a quarter").isEmpty();

    advice.add(heard(0, 50));
    assertThat(advice.take().orElseThrow())
        .contains("40%", "tingwen model add sensevoice --use", "--model sensevoice --retranscribe");
    advice.add(heard(0, 500));
    assertThat(advice.take()).isEmpty();
  }

  @Test
  void doesNotAskToInstallWhatIsInstalled() throws IOException {
    Files.createDirectories(folder.resolve("models/sensevoice"));
    var advice = new ModelAdvice(InstalledModels.in(folder));
    advice.add(heard(0, 100));

    assertThat(advice.take().orElseThrow()).contains("--model sensevoice").doesNotContain("add");
  }

  @Test
  void indexGivesItForTalkButNotForATranscriptThatItReuses() throws IOException {
    Path talk = TestData.data("speech/programmes/talk-show.opus");
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path copy = Files.copy(talk, archive.resolve("a.opus"));

    Run first = index(archive);
    assertThat(first.exitCode()).isZero();
    assertThat(first.err()).containsOnlyOnce("tingwen model add sensevoice");

    Files.move(copy, archive.resolve("b.opus"));
    Run moved = index(archive);
    assertThat(moved.out()).contains("1 reused");
    assertThat(moved.err()).doesNotContain("unsure");
  }

  @Test
  void indexDoesNotGiveItForAnotherModel() throws IOException {
    var script = new Scripted("的:0.4/地:0.3/得:0.3 _ ".repeat(120).strip());
    Path model = StandIn.write(folder.resolve("model"), script.network(), script.symbols());

    Run run =
        index(TestData.ROOT.resolve("sample-corpus/archive/cold-wave.opus"), "--model=" + model);

    assertThat(run.out()).contains("1 recognized");
    assertThat(run.err()).doesNotContain("unsure");
  }

  private Run index(Path archive) {
    return index(archive, "--model=built-in");
  }

  private Run index(Path archive, String model) {
    return Run.tingwen("index", archive, "--index", folder.resolve("index"), model);
  }
}
