package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.recognizer.store.ModelFolder;

class AdaptCommandTest {
  private static final Path CORPUS = Path.of(System.getProperty("tingwen.root"), "sample-corpus");

  @TempDir Path folder;

  private static Path recording(String id) {
    return CORPUS.resolve("archive/" + id + ".opus");
  }

  private static String story(String id) throws IOException {
    return Files.readAllLines(CORPUS.resolve("stories.tsv")).stream()
        .filter(line -> line.startsWith(id + "\t"))
        .findFirst()
        .orElseThrow()
        .split("\t")[1];
  }

  private Path table(String id) throws IOException {
    return Files.writeString(
        folder.resolve("check.tsv"), "audio\ttext\n" + recording(id) + "\t" + story(id));
  }

  @Test
  void aUsersSpellingOfANameIsRecognizedAndAWorseModelIsNotKept() throws IOException {
    Path words =
        Files.writeString(
            folder.resolve("names.txt"),
            "航舟一家医院 hang2 zhou1 yi1 jia1 yi1 yuan4\n",
            Charset.forName("GB18030"));
    Path model = folder.resolve("model");
    Path guarded = folder.resolve("guarded");

    Run plain = Run.tingwen("adapt", "--words", words, "--out", model);
    Run checked =
        Run.tingwen("adapt", "--words", words, "--check", table("ai-doctors"), "--out", guarded);

    assertThat(plain.exitCode()).as(plain.err()).isZero();
    assertThat(model.resolve("new-words.tsv"))
        .content(UTF_8)
        .isEqualTo("航舟一家医院\thang2 zhou1 yi1 jia1 yi1 yuan4\t0\n");
    assertThat(model.resolve(".adapting")).doesNotExist();
    assertThat(Run.tingwen("transcribe", "--model", model, recording("ai-doctors")).out())
        .contains("航舟");
    assertThat(checked.out()).contains("rate before", "rate after");
    assertThat(checked.err()).contains("was not kept");
    assertThat(Run.tingwen("transcribe", "--model", guarded, recording("ai-doctors")).out())
        .contains("杭州");
  }

  @Test
  void theBuiltInModelLearnsFromAudioAloneAndResumes() throws IOException {
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Files.copy(recording("air-quality"), archive.resolve("air.opus"));
    Files.writeString(archive.resolve("broken.mp3"), "not audio");
    Path model = folder.resolve("model");
    Object[] command = {
      "adapt",
      "--audio",
      archive,
      "--speech",
      table("chip-exports"),
      "--epochs",
      1,
      "--work",
      folder.resolve("work"),
      "--out",
      model
    };

    Run first = Run.tingwen(command);

    assertThat(first.exitCode()).as(first.err()).isZero();
    assertThat(first.err()).contains("broken.mp3", "1 of 1 clips are usable", "epoch 1 of 1");
    assertThat(Files.readAllBytes(model.resolve("neural.onnx")))
        .isNotEqualTo(ModelFolder.builtIn().<byte[]>read("neural.onnx", bytes -> bytes));
    assertThat(Run.tingwen("transcribe", "--model", model, recording("ai-doctors")).out())
        .contains("人工智能");
    assertThat(Run.tingwen(command).err()).doesNotContain("epoch").contains("the model is in");
  }

  @Test
  void eachRecordingIsRecognizedWithTheNewsOfItsOwnDays() throws IOException {
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path index = folder.resolve("index");
    Files.copy(recording("ai-doctors"), archive.resolve("2024-03-02.opus"));
    Files.write(archive.resolve("2024-03-09.opus"), Files.readAllBytes(recording("air-quality")));
    String article =
        "{\"date\": \"%s\", \"contents\": \"%2$s一家医院开始试用。%2$s一家医院表示欢迎。%2$s一家医院开业。在%2$s工作。%2$s的居民\"}";
    Path news =
        Files.write(
            folder.resolve("news.jsonl"),
            List.of(
                article.formatted("2024-02-20", "行周"),
                article.formatted("2024年3月1日", "航舟"),
                article.formatted("2024-03-03", "杭洲")));

    Run run = Run.tingwen("index", archive, "--index", index, "--news", news, "--days", 2);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("no news of 2024-03-09");
    assertThat(Run.tingwen("search", "--index", index, "--json", "医院").out()).contains("航舟");
    assertThat(
            Run.tingwen(
                    "index",
                    archive,
                    "--index",
                    index,
                    "--news",
                    news,
                    "--days",
                    2,
                    "--retranscribe")
                .out())
        .contains("0 recognized");
  }

  @Test
  void badInputIsNamedAndNothingIsWritten() throws IOException {
    Path out = folder.resolve("model");
    Path latin = Files.writeString(folder.resolve("latin.txt"), "no Chinese here\n");
    Path json =
        Files.writeString(
            folder.resolve("news.jsonl"), "{\"contents\": \"新闻\"}\n{\"contents\": \n");
    Path words = Files.writeString(folder.resolve("words.txt"), "岑沛霖 cen2 pei4\n");

    assertThat(Run.tingwen("adapt", "--out", out).exitCode()).isEqualTo(2);
    assertThat(Run.tingwen("adapt", "--text", json, "--weight", 1, "--out", out).err())
        .contains("weight");
    assertThat(Run.tingwen("adapt", "--text", latin, "--out", out).err())
        .contains("latin.txt", "no Chinese");
    assertThat(Run.tingwen("adapt", "--text", json, "--out", out).err())
        .contains("news.jsonl, line 2");
    assertThat(Run.tingwen("adapt", "--words", words, "--out", out).err())
        .contains("words.txt", "one syllable for each");
    assertThat(
            Run.tingwen(
                    "adapt",
                    "--audio",
                    recording("ai-doctors"),
                    "--check",
                    table("ai-doctors"),
                    "--out",
                    out)
                .err())
        .contains("both for training");
    assertThat(out).doesNotExist();
  }
}
