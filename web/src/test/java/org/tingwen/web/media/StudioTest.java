package org.tingwen.web.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.indexer.story.Clip;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.recognizer.transcript.Word;

/** Stills, converted video and clips are of the seconds that the transcript has. */
class StudioTest extends BeepArchive {
  private final Studio studio = new Studio();

  @ParameterizedTest
  @CsvSource({
    "mp4, -c:v libopenh264 -g 100 -c:a aac, true",
    "webm, -c:v libvpx -g 100 -c:a libopus, true",
    "mkv, -c:v libopenh264 -g 100 -c:a ac3, false",
    "avi, -c:v mpeg4 -q:v 2 -g 100 -c:a pcm_s16le, false",
    "mpg, -c:v mpeg2video -q:v 2 -c:a mp2, false",
    "ts, -c:v mpeg2video -q:v 2 -g 50 -c:a mp2 -output_ts_offset 7000, false"
  })
  void picturesAndClipsAreOfTheSecondThatIsAskedFor(String format, String coding, boolean playable)
      throws Exception {
    wav("sound.wav", 30, Beeps.at(21, 7));
    ffmpeg(Films.picture(0, 30) + " -i sound.wav -ar 48000 " + coding + " archive/a." + format);
    RecordingVersion recording = indexed();

    assertThat(BrowserTypes.of(recording, studio.infoOf(recording)) != null).isEqualTo(playable);
    assertShows(recording, 21);
    assertThat(Beeps.in(AudioReader.readAll(clip(recording, 20, 23, false))))
        .singleElement()
        .satisfies(beep -> assertThat(beep.start()).isCloseTo(1, within(0.08)));
    Path copy = clip(recording, 20, 23, true);
    MediaInfo copied = MediaInfo.read(copy, Playback.PLAIN);
    assertThat(copied.picture().codec()).isEqualTo(studio.infoOf(recording).picture().codec());
    assertThat(copied.sound().codec()).isEqualTo(studio.infoOf(recording).sound().codec());
    assertThat(copied.seconds()).isBetween(2.9, 12.0);
    assertThat(Beeps.in(AudioReader.readAll(copy))).extracting(Word::text).containsExactly("7 ");
  }

  @Test
  void soAreThoseOfJoinedCaptures() throws Exception {
    for (int from : new int[] {0, 20}) {
      wav("sound.wav", 20, Beeps.at(12, 7 + from));
      ffmpeg(Films.picture(from, 20) + " -i sound.wav -c:v mpeg2video -q:v 2 -c:a mp2 piece.ts");
      append("piece.ts", "archive/a.ts");
    }
    RecordingVersion recording = indexed();
    assertThat(recording.playback().timing()).isEqualTo(Playback.Timing.PIECED);
    assertShows(recording, 32);
    assertThat(Beeps.in(AudioReader.readAll(clip(recording, 31, 34, false))))
        .extracting(Word::text)
        .containsExactly("27 ");
  }

  @ParameterizedTest
  @CsvSource({"44100, s16, 16", "96000, s32, 24"})
  void aClipOfLosslessSoundHasItsVerySamples(int rate, String samples, int bits) throws Exception {
    ffmpeg(
        "-f lavfi -i anoisesrc=d=9:r=%d:seed=1 -f lavfi -i anoisesrc=d=9:r=%d:seed=2 -filter_complex amerge -ac 2 -sample_fmt %s a.flac"
            .formatted(rate, rate, samples));
    ffmpeg("-i a.flac -af atrim=5:7 -f s%dle expected.raw".formatted(bits));
    Path clip = clip(RecordingVersion.of(folder.resolve("a.flac")), 5, 7, false);

    MediaInfo.Sound sound = MediaInfo.read(clip, Playback.PLAIN).sound();
    assertThat(List.of(sound.rate(), sound.channels(), sound.bits()))
        .containsExactly(rate, 2, bits);
    byte[] wav = Files.readAllBytes(clip);
    assertThat(
            Arrays.mismatch(
                Arrays.copyOfRange(wav, WavHeader.BYTES, wav.length),
                Files.readAllBytes(folder.resolve("expected.raw"))))
        .isEqualTo(-1);
  }

  @Test
  void aCoverIsNoVideo() throws Exception {
    wav("sound.wav", 3, Beeps.at(1, 7));
    ffmpeg(Films.picture(0, 1) + " -frames:v 1 cover.png");
    ffmpeg(
        "-i sound.wav -i cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic archive/a.mp4");
    RecordingVersion recording = indexed();
    assertThat(studio.still(recording, 1)).isEmpty();
    assertThatThrownBy(() -> clip(recording, 0, 2, true)).hasMessageContaining("no picture");
  }

  @Test
  void aProgramThatDoesNotStartIsPassedOverOrNamedAsTheCause() throws IOException {
    Supplier<String> missing = () -> folder.resolve("no-such-program").toString();
    try (Scratch scratch = Scratch.create()) {
      List<String> arguments = List.of("-f", "lavfi", "-i", "color", "-frames:v", "1", "a.png");
      assertThatThrownBy(() -> new FfmpegProgram(List.of(missing)).run(arguments, scratch))
          .hasMessageContaining("install the system's");
      new FfmpegProgram(List.of(missing, () -> Loader.load(org.bytedeco.ffmpeg.ffmpeg.class)))
          .run(arguments, scratch);
      assertThat(scratch.file("a.png")).isNotEmptyFile();
    }
  }

  private void assertShows(RecordingVersion recording, double second) throws Exception {
    assertThat(Films.secondOf(studio.still(recording, second))).isCloseTo(second, within(0.5));
    Files.write(
        folder.resolve("piece.webm"),
        studio.silentVideo(recording, new Interval(second - 2, second + 2)));
    ffmpeg("-i piece.webm -ss 2 -frames:v 1 -pix_fmt yuvj420p frame.jpg");
    assertThat(Films.secondOf(Files.readAllBytes(folder.resolve("frame.jpg"))))
        .isCloseTo(second, within(0.5));
  }

  private RecordingVersion indexed() throws IOException {
    index(indexer);
    Clip clip = story("a").clip();
    return RecordingVersion.of(clip.recording(), clip.playback());
  }

  private Path clip(RecordingVersion recording, double start, double end, boolean withPicture)
      throws IOException {
    List<Path> kept = new ArrayList<>();
    studio.clip(
        recording,
        new Interval(start, end),
        withPicture,
        file ->
            kept.add(
                Files.copy(
                    file,
                    folder.resolve(file.getFileName()),
                    StandardCopyOption.REPLACE_EXISTING)));
    return kept.get(0);
  }
}
