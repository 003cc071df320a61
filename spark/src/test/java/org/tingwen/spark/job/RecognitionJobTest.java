package org.tingwen.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.mandarin.encoding.FileNames;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.transcript.TranscriptJson;

class RecognitionJobTest extends JobFixture {
  @Test
  void storesWhatTheRecognizerGivesAndReadsNothingTwice() throws IOException {
    Path recording = add("a.opus", 1);

    Result first = submit();

    assertThat(first.exitCode()).as(first.err()).isZero();
    assertThat(Indexer.modelNameOf(index)).contains("built-in");
    Path stored = storedFiles().get(0);
    try (Recognizer recognizer = Recognizers.builtIn()) {
      assertThat(
              TranscriptJson.write(
                  TranscriptJson.read(new ObjectMapper().readTree(stored.toFile()))))
          .isEqualTo(TranscriptJson.write(recognizer.transcribe(recording)));
    }

    assertThat(submit().out()).contains("Examining 0 of 1", "0 recognized", "1 reused");

    Files.delete(stored);
    Files.copy(recording, archive.resolve("b.opus"));
    assertThat(submit().out()).contains("Examining 1 of 2", "1 recognized", "1 reused");
  }

  @Test
  void theLongestGoesFirstAndABadFileStopsNoOther() throws IOException {
    float[] speech = AudioReader.readAll(clip(1));
    // By size and by name, the short one would go first.
    Files.write(archive.resolve("a.wav"), Signals.wav(Signals.RATE, 32, 16, speech, speech));
    Signals.wav(archive.resolve("b.wav"), Signals.join(speech, Signals.silence(1)));
    Files.writeString(archive.resolve("bad.mp3"), "no sound".repeat(20_000));

    Result result = submit();

    assertThat(result.recognized()).containsExactly("b.wav", "a.wav");
    assertThat(result.err()).startsWith("tingwen: bad.mp3: ").hasLineCount(1);
    assertThat(result.exitCode()).isEqualTo(1);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void leavesTheIndexerNothingToRecognize() throws IOException {
    add("8:00 [早]* 100%25.opus", 1);
    add("copy.opus", 1);
    Files.copy(clip(2), FileNames.resolve(archive, "%D0%C2%CE%C5.opus"));
    Files.createSymbolicLink(archive.resolve("link.opus"), clip(3));
    add("@eaDir/thumbnail.opus", 4);
    add("subtitled.opus", 5);
    Files.writeString(archive.resolve("subtitled.srt"), "1\n00:00:00,000 --> 00:00:01,000\n你好\n");
    add("script/read.opus", 2);
    Files.writeString(archive.resolve("script/read.txt"), "地震灾区救援");
    add("blank.opus", 6);
    Files.writeString(archive.resolve("blank.srt"), "");

    Result result = submit();

    assertThat(result.recognized())
        .containsExactlyInAnyOrder(
            "8:00 [早]* 100%25.opus", "新闻.opus", "link.opus", "script/read.opus", "blank.opus");
    assertThat(result.out()).contains("1 reused, 1 with their own subtitles, 0 failed");
    assertThat(result.err()).contains("blank.srt is passed over");
    assertThat(indexWithoutModel().stories()).isEqualTo(7);
  }

  @Test
  void anotherModelIsShippedAndNotedButReplacesNothingUnasked() throws IOException {
    String model = adaptedModel().toString();
    add("a.opus", 1);
    submit();
    IndexFolder opened = IndexFolder.open(index);

    assertThat(submit("--model", model).recognized()).isEmpty();
    assertThat(opened.model()).contains(model);
    assertThat(opened.newWords().read()).containsExactly("记者 ji4 zhe3");

    assertThat(submit("--retranscribe").recognized()).containsExactly("a.opus");
    assertThat(opened.transcripts().countByModel().firstKey())
        .startsWith(StandIn.SENSEVOICE.family());
    assertThat(submit("--retranscribe").out()).contains("0 recognized", "1 reused");

    Path stored = storedFiles().get(0);
    String newer = "{\"model\": \"future\", \"layout\": 99}";
    Files.writeString(stored, newer);
    assertThat(submit("--retranscribe").err()).contains("a.opus: ", "needs a newer Tingwen");
    assertThat(stored).hasContent(newer);
  }

  @Test
  void aNewerIndexIsRefusedUntouched() throws IOException {
    add("a.opus", 1);
    Path marker = Files.createDirectory(index).resolve("index.json");
    Files.writeString(marker, "{\"version\": 99}");

    assertFails(submit("--model", "built-in"), 1, "needs a newer Tingwen");
    assertThat(index.toFile().list()).containsExactly("index.json");
    assertThat(marker).hasContent("{\"version\": 99}");
  }

  @Test
  void aMistakeIsNamed() throws IOException {
    assertFails(submit(), 1, "there are no recordings in " + archive);
    assertFails(submitFor(archive + "s", index.toString()), 1, "archives: no such file or folder");
    assertFails(submitFor(archive.toString(), "far:///index"), 2, "--index must be a folder");
    assertFails(submit("--track", "top"), 2, "cannot read the track 'top'");
    assertThat(index).doesNotExist();

    add("a.opus", 1);
    assertFails(submit("--model", "absent"), 1, "absent: no such model");
    try (Closeable claim = IndexFolder.open(index).claim()) {
      assertFails(submit(), 1, "is writing to " + index);
    }
  }

  private static void assertFails(Result result, int exitCode, String message) {
    assertThat(result.err()).contains(message).doesNotContain("Exception");
    assertThat(result.exitCode()).isEqualTo(exitCode);
  }

  /** A pretrained model with one new word. */
  private Path adaptedModel() throws IOException {
    Path model = StandIn.SENSEVOICE.write(folder.resolve("my model"));
    ModelFolder builtIn = ModelFolder.builtIn();
    builtIn.copyTo(model, List.of(ModelFolder.BIGRAM, ModelFolder.TRIGRAM));
    Lexicon known = builtIn.read(ModelFolder.LEXICON, Lexicon::parse);
    Lexicon adapted = known.with(Map.of("记者", known.pronunciations(known.numbers().get("记者"))));
    Files.write(model.resolve(ModelFolder.LEXICON), adapted.toBytes());
    Files.copy(model.resolve(ModelFolder.TRIGRAM), model.resolve(ModelFolder.BACKGROUND));
    return model;
  }
}
