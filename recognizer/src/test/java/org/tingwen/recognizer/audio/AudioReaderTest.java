package org.tingwen.recognizer.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.TestData;

class AudioReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "8000,8,16",
    "16000,16,18",
    "22050,16,40",
    "44100,24,40",
    "48000,16,16",
    "96000,32,18"
  })
  void anyWavBecomesTheSameSamples(int rate, int bits, int formatBytes) throws IOException {
    Path file =
        Files.write(
            folder.resolve("新闻: a.mp3"),
            Signals.wav(rate, bits, formatBytes, Signals.tone(440, 1, rate)));

    float[] samples = AudioReader.readAll(file);

    assertThat(samples.length).isCloseTo(16_000, within(16));
    assertThat(Arrays.copyOfRange(samples, 8000, 8100))
        .containsExactly(
            Arrays.copyOfRange(Signals.tone(440, 1, 16_000), 8000, 8100), within(0.02f));
  }

  @Test
  void soundOnOneChannelOfTwoIsKept() throws IOException {
    float[] tone = Signals.tone(400, 1, 16_000);
    Path file =
        Files.write(folder.resolve("a.wav"), Signals.wav(16_000, 16, 16, Signals.silence(1), tone));

    assertThat(AudioReader.readAll(file)[10]).isCloseTo(tone[10] / 3, within(0.001f));
  }

  @Test
  void channelsInOppositePhaseDoNotCancel() throws IOException {
    float[] tone = Signals.tone(400, 1, 16_000);
    float[] inverted = new float[tone.length];
    Frames.addScaled(inverted, tone, -1);
    Path file = Files.write(folder.resolve("a.wav"), Signals.wav(16_000, 16, 16, tone, inverted));

    assertThat(AudioReader.readAll(file)[10]).isCloseTo(tone[10] / 3, within(0.001f));
  }

  private List<String> warnings(byte[] bytes) throws IOException {
    try (AudioReader reader = AudioReader.open(Files.write(folder.resolve("sound"), bytes), 60)) {
      reader.read(new float[1_000_000], 0, 1_000_000);
      return reader.warnings();
    }
  }

  @Test
  void anOggThatIsCutOffHasAWarning() throws IOException {
    byte[] whole =
        Files.readAllBytes(TestData.ROOT.resolve("sample-corpus/archive/air-quality.opus"));

    assertThat(warnings(whole)).isEmpty();
    assertThat(warnings(Arrays.copyOf(whole, whole.length / 2)))
        .singleElement()
        .asString()
        .contains("cut off");
  }

  @Test
  void aFileThatIsCutOffGivesWhatItHasAndAWarning() throws IOException {
    byte[] whole = Signals.wav(16_000, 16, 16, Signals.tone(440, 4, 16_000));
    Path file = Files.write(folder.resolve("a.wav"), Arrays.copyOf(whole, whole.length / 2));

    try (AudioReader reader = AudioReader.open(file, 60)) {
      assertThat(reader.read(new float[64_000], 0, 64_000)).isCloseTo(32_000, within(100));
      assertThat(reader.warnings()).singleElement().asString().contains("cut off", "2.0 s");
    }
  }

  @Test
  void aWholeWavHasNoWarningEvenIfWrittenToAPipe() throws IOException {
    byte[] wav = Signals.wav(16_000, 16, 16, Signals.hiss(1.23, 0.1));
    assertThat(warnings(wav)).isEmpty();
    ByteBuffer.wrap(wav).putInt(4, -1).putInt(52, -1);
    assertThat(warnings(wav)).isEmpty();
  }

  @Test
  void whatIsNotAudioIsRefusedWithTheCause() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.wav"));
    Path text = Files.writeString(folder.resolve("text.wav"), "not audio at all\n".repeat(50));

    assertThatThrownBy(() -> AudioReader.readAll(empty)).hasMessage("the file is empty");
    assertThatThrownBy(() -> AudioReader.readAll(text)).hasMessageContaining("not audio");
    assertThatThrownBy(() -> AudioReader.readAll(folder)).hasMessage("not a regular file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ffconcat version 1.0\nfile other.wav\n",
        "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.wav\n#EXT-X-ENDLIST\n"
      })
  void aPlaylistOpensNoOtherFile(String playlist) throws IOException {
    Signals.wav(folder.resolve("other.wav"), Signals.hiss(1, 0.1));
    Path file = Files.writeString(folder.resolve("posing.mp3"), playlist);

    assertThatThrownBy(() -> AudioReader.readAll(file)).isInstanceOf(AudioException.class);
  }

  @Test
  void theLimitIsNamed() throws IOException {
    Path file = Signals.wav(folder.resolve("a.wav"), Signals.silence(5));

    assertThatThrownBy(() -> AudioReader.open(file, 3))
        .hasMessageContaining("3 seconds")
        .matches(failure -> ((AudioException) failure).isTooLong());
  }
}
