package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.store.ModelFolder;

class TrainCommandTest {
  private static final Path CORPUS = Path.of(System.getProperty("tingwen.root"), "sample-corpus");

  @TempDir Path folder;

  /** A table of some stories of the sample corpus. */
  private Path table(String name, int first, int count) throws IOException {
    Stream<String> rows =
        Files.readAllLines(CORPUS.resolve("stories.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(cells -> Files.exists(CORPUS.resolve("archive/" + cells[0] + ".opus")))
            .skip(first)
            .limit(count)
            .map(
                cells ->
                    CORPUS.resolve("archive/" + cells[0] + ".opus")
                        + "\t"
                        + cells[cells.length - 1]);
    return Files.write(
        folder.resolve(name), Stream.concat(Stream.of("audio\ttext"), rows).toList());
  }

  @Test
  void theModelsOfProseAreTrainedOnTheNewsBeforeADay() throws IOException {
    String article =
        "{\"date\": \"2024-01-0%d\", \"title\": \"台风\", \"contents\": \"台风来了，学校停课。\"}\n";
    Path news =
        Files.writeString(
            folder.resolve("news.jsonl"), article.formatted(1).repeat(3) + article.formatted(2));

    Run run = Run.tingwen("train-prose", "--news", news, "--before", "2024-01-02", "--out", folder);

    assertThat(run.out()).as(run.err()).startsWith("Trained on 3 articles");
    assertThat(folder.resolve("items/items.bin")).isNotEmptyFile();
  }

  @Test
  void climbsTheWholeLadderAndResumes() throws IOException {
    Path speech = table("train.tsv", 0, 12);
    Path model = folder.resolve("model");
    Path dev = table("dev.tsv", 12, 1);

    Run gaussian = Run.tingwen("train", "--speech", speech, "--epochs", 0, "--out", model);
    assertThat(gaussian.exitCode()).as(gaussian.err()).isZero();
    assertThat(model.resolve("work/language/trigram.arpa")).exists();
    Path trained = Path.of(Files.readAllLines(speech).get(1).split("\t")[0]);
    assertThat(Run.tingwen("transcribe", "--model", model, "--reference", speech, trained).out())
        .containsPattern("character error rate: 1?\\d\\.");

    Run neural =
        Run.tingwen("train", "--speech", speech, "--epochs", 1, "--dev", dev, "--out", model);
    assertThat(neural.exitCode()).as(neural.err()).isZero();
    assertThat(neural.err())
        .contains("epoch 1 of 1")
        .doesNotContain("stage flat-start", "stage language");
    assertThat(neural.out())
        .contains("| Step | dev |", "| LDA from cepstra |", "| + MLLR |", "| Neural |")
        .doesNotContain("further networks");
    assertThat(model.resolve("neural.onnx")).exists();

    assertThat(Run.tingwen("train", "--speech", speech, "--epochs", 2, "--out", model).err())
        .contains("epoch 2 of 2")
        .doesNotContain("epoch 1");
    long single = Files.size(model.resolve("neural.onnx"));
    assertThat(
            Run.tingwen("train", "--speech", speech, "--epochs", 1, "--networks", 2, "--out", model)
                .err())
        .containsOnlyOnce("epoch 1 of 1")
        .containsSubsequence("network 2 of 2", "epoch 1 of 1");
    assertThat(Files.size(model.resolve("neural.onnx"))).isGreaterThan(3 * single / 2);
    assertThat(Run.tingwen("train", "--speech", dev, "--out", model).err())
        .contains("other inputs");
  }

  @Test
  void plpFeaturesClimbThePapersStagesAndMeasureEach() throws IOException {
    Path speech = table("train.tsv", 0, 12);
    Path dev = table("dev.tsv", 12, 1);
    Path model = folder.resolve("model");
    Path text =
        Files.write(
            folder.resolve("text.txt"),
            Files.readAllLines(dev).stream().skip(1).map(row -> row.split("\t")[1]).toList());

    Run run =
        Run.tingwen(
            "train",
            "--from",
            "built-in",
            "--speech",
            speech,
            "--text",
            text,
            "--features",
            "plp",
            "--epochs",
            0,
            "--dev",
            dev,
            "--out",
            model);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "| dev, telephone |", "| + VTLN |", "| 8.1 |", "| + MPE |", "| + a third step |");
    assertThat(model.resolve("work/features")).doesNotExist();
    assertThat(ModelFolder.at(model).read(ModelFolder.GAUSSIAN, GaussianModel::parse).rescoring())
        .isNotNull();
    Path trained = Path.of(Files.readAllLines(speech).get(1).split("\t")[0]);
    assertThat(
            Run.tingwen(
                    "transcribe",
                    "--model",
                    model,
                    "--acoustic",
                    "gaussian",
                    "--reference",
                    speech,
                    trained)
                .out())
        .containsPattern("character error rate: 1?\\d\\.");
  }

  @Test
  void goesOnFromTheBuiltInModelAndKeepsItsOtherParts() throws IOException {
    Path speech = table("train.tsv", 0, 2);
    Path others =
        Files.writeString(
            folder.resolve("others.tsv"), "audio\n" + CORPUS.resolve("archive/metro-line.opus"));
    Path model = folder.resolve("model");

    Run run =
        Run.tingwen(
            "train",
            "--from",
            "built-in",
            "--speech",
            speech,
            "--other-languages",
            others,
            "--epochs",
            1,
            "--out",
            model);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("epoch 1 of 1", "stage identifier")
        .doesNotContain("stage flat-start", "stage language");
    for (String part :
        List.of(
            ModelFolder.TRIGRAM,
            ModelFolder.GAUSSIAN,
            ModelFolder.NEURAL,
            ModelFolder.IDENTIFIER)) {
      byte[] builtIn = ModelFolder.builtIn().read(part, bytes -> bytes);
      assertThat(Arrays.equals(builtIn, Files.readAllBytes(model.resolve(part))))
          .as(part)
          .isEqualTo(part.endsWith(".bin"));
    }
    Path trained = Path.of(Files.readAllLines(speech).get(1).split("\t")[0]);
    assertThat(Run.tingwen("transcribe", "--model", model, "--reference", speech, trained).out())
        .containsPattern("character error rate: 1?\\d\\.");
    assertThat(Run.tingwen("train", "--from", folder, "--speech", speech, "--out", model).err())
        .contains("has no network");
  }

  @Test
  void badInputIsNamedBeforeAnyTraining() throws IOException {
    Path speech = table("train.tsv", 0, 2);
    Path headless = Files.writeString(folder.resolve("headless.tsv"), "a.wav\t你好\n");
    Path out = folder.resolve("model");

    assertThat(Run.tingwen("train", "--speech", headless, "--out", out).err())
        .contains("headless.tsv", "audio and text");
    assertThat(Run.tingwen("train", "--speech", speech, "--dev", speech, "--out", out).err())
        .contains("both for training and as dev");
    assertThat(
            Run.tingwen("train", "--speech", speech, "--tune-on", "news", "--out", out).exitCode())
        .isEqualTo(2);
    assertThat(out).doesNotExist();
  }
}
