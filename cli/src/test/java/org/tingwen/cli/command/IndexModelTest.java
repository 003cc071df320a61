package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.recognizer.store.ModelFolder;

/** Which model an index works with. The other model is the built-in one's Gaussians. */
@Timeout(300)
class IndexModelTest {
  private static final Path SPEECH =
      Path.of(System.getProperty("tingwen.root"), "sample-corpus/spoken-queries");

  @TempDir private Path folder;
  private Path archive;
  private Path index;
  private Path model;

  @BeforeEach
  void layOutAnArchiveAndAModel() throws IOException {
    archive = Files.createDirectory(folder.resolve("archive"));
    index = folder.resolve("index");
    model = Files.createDirectory(folder.resolve("model"));
    writeGaussianModel(model);
  }

  static void writeGaussianModel(Path model) throws IOException {
    for (String part :
        List.of(
            ModelFolder.LEXICON,
            ModelFolder.BIGRAM,
            ModelFolder.TRIGRAM,
            ModelFolder.PARTITIONER,
            ModelFolder.GAUSSIAN)) {
      byte[] contents = ModelFolder.builtIn().read(part, bytes -> bytes);
      Files.write(model.resolve(part), contents);
    }
  }

  @Test
  void anIndexKeepsToItsModelUntilAnotherIsGivenAndCountsTheirTranscripts() throws IOException {
    add("q01.opus", "--model", model);
    add("q02.opus");
    assertThat(Run.tingwen("status", "--index", index).out())
        .contains(model.toString(), "2 by gaussian-");

    add("q03.opus", "--model", "built-in");
    JsonNode status =
        new ObjectMapper().readTree(Run.tingwen("status", "--index", index, "--json").out());
    assertThat(status.path("model").asText()).isEqualTo("built-in");
    assertThat(status.path("transcriptsByModel")).extracting(JsonNode::asInt).containsExactly(2, 1);

    assertThat(Run.tingwen("index", archive, "--index", index, "--retranscribe").out())
        .contains("2 recognized");
    assertThat(Run.tingwen("status", "--index", index).out()).contains("3 by neural-");
  }

  @Test
  void anIndexKeepsToACombinationAndNamesTheMemberThatIsGone() throws IOException {
    add("q01.opus", "--model", "built-in", "--model", model);
    add("q02.opus");

    assertThat(Run.tingwen("status", "--index", index).out())
        .contains("built-in + " + model)
        .containsPattern("2 by neural-\\w+\\+gaussian-");
    assertThat(speak().out()).contains("q01");
    Path names = Files.writeString(folder.resolve("names.txt"), "單田芳\n");
    Path out = folder.resolve("adapted");
    assertThat(
            Run.tingwen(
                    "adapt",
                    "--words",
                    names,
                    "--out",
                    out,
                    "--model",
                    "built-in",
                    "--model",
                    model)
                .err())
        .contains("only one model can be adapted");

    IOUtils.rm(model);
    assertThat(add("q03.opus").err()).contains("the index's model, " + model + ", is gone");
  }

  @Test
  void spokenQueriesUseTheIndexsModelAndTypedOnesNone() throws IOException {
    add("q01.opus", "--model", model);
    Files.writeString(model.resolve(ModelFolder.GAUSSIAN), "damaged");
    Path qrels = Files.writeString(folder.resolve("qrels"), "q01 0 q01 1\n");
    assertThat(
            List.of(
                speak(),
                Run.tingwen("eval", "--index", index, "--queries", archive, "--qrels", qrels)))
        .allSatisfy(
            run -> assertThat(run.err()).contains(model.resolve(ModelFolder.GAUSSIAN).toString()));
    assertThat(Run.tingwen("search", "--index", index, "颱風").exitCode()).isZero();
  }

  @Test
  void aModelThatIsGoneStopsRecognitionButNotQueries() throws IOException {
    add("q01.opus", "--model", model);
    IOUtils.rm(model);
    assertThat(Run.tingwen("index", archive, "--index", index).exitCode()).isZero();

    Run spoken = speak();
    assertThat(spoken.err()).contains("warning: the index's model, " + model + ", is gone");
    assertThat(spoken.out()).contains("q01");

    Run refused = add("q02.opus");
    assertThat(refused.exitCode()).isOne();
    assertThat(refused.err()).contains(model + ", is gone", "--model").hasLineCount(1);
    assertThat(add("q03.opus", "--model", "no-such").err()).contains("no-such: no such model");
  }

  private Run add(String recording, Object... options) throws IOException {
    Files.copy(SPEECH.resolve(recording), archive.resolve(recording));
    return Run.tingwen(
        Stream.concat(Stream.of("index", archive, "--index", index), Stream.of(options)).toArray());
  }

  private Run speak() {
    return Run.tingwen("search", "--index", index, "--audio", SPEECH.resolve("q01.opus"));
  }
}
