package org.tingwen.web.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.media.Wav;

class UploadFolderTest {
  @TempDir private Path archive;
  private Path folder;
  private UploadFolder uploads;

  @BeforeEach
  void open() throws IOException {
    folder = archive.resolve("uploads");
    uploads = UploadFolder.open(folder, UploadFolder.MEGABYTE);
  }

  @Test
  void aNameThatIsTakenGetsANumberAndNoFileIsTouched() throws IOException {
    Files.writeString(folder.resolve("News.srt"), "subtitles of another");
    assertThat(save("news.wav", Wav.of(1, 0))).isEqualTo("news (2).wav");
    assertThat(save("news.wav", Wav.of(2, 0))).isEqualTo("news (3).wav");
    assertThat(folder.resolve("news (2).wav")).hasBinaryContent(Wav.of(1, 0));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("News.srt", "news (2).wav", "news (3).wav");
  }

  @ParameterizedTest
  @CsvSource({"晚间新闻 18:30.WAV, 晚间新闻 18_30.WAV", "nul.wav, _nul.wav", "-i.wav, -i.wav"})
  void aNameIsKeptAsFarAsEverySystemAllows(String offered, String kept) throws IOException {
    assertThat(save(offered, Wav.of(1, 0))).isEqualTo(kept);
    assertThat(folder.resolve(kept)).isRegularFile();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../a.wav",
        "/tmp/a.wav",
        "..\\a.wav",
        "b/a.wav",
        "..",
        "",
        ".a.wav",
        "a\n.wav",
        "catalog.csv",
        "a.jsonl",
        "a.html",
        "wav"
      })
  void aNameThatIsNotJustARecordingsIsRefused(String name) throws IOException {
    assertThatThrownBy(() -> save(name, Wav.of(1, 0)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("name");
    assertNothingIsKept();
  }

  @Test
  void whatIsTooLargeOrNotSoundOrCutOffLeavesNothing() throws IOException {
    assertThatThrownBy(() -> save("a.wav", Wav.of(40, 0))).hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> uploads.save("a.wav", InputStream.nullInputStream(), 1L << 40))
        .hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> save("a.wav", "text".getBytes(UTF_8)))
        .isInstanceOf(AudioException.class);
    InputStream dropped = InputStream.nullInputStream();
    dropped.close();
    assertThatThrownBy(
            () ->
                uploads.save(
                    "a.wav",
                    new SequenceInputStream(new ByteArrayInputStream(Wav.of(1, 0)), dropped),
                    -1))
        .isInstanceOf(IOException.class);
    assertNothingIsKept();
  }

  @Test
  void whatAKilledServerLeftIsClearedAndNothingElse() throws IOException {
    for (String name : List.of(".tingwen-upload-1.part", "old.wav")) {
      Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
    }
    Files.createFile(folder.resolve(".tingwen-upload-2.part"));
    UploadFolder.open(folder, 1);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("old.wav", ".tingwen-upload-2.part");
  }

  private String save(String name, byte[] bytes) throws IOException {
    return uploads.save(name, new ByteArrayInputStream(bytes), -1);
  }

  private void assertNothingIsKept() throws IOException {
    try (Stream<Path> files = Files.walk(archive)) {
      assertThat(files).containsExactly(archive, folder);
    }
  }
}
