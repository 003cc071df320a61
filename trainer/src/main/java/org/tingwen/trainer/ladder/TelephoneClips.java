package org.tingwen.trainer.ladder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.trainer.augment.Telephone;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.SpeechCorpus;

/** Copies of dev clips that have been through a telephone line. */
final class TelephoneClips {
  private static final AudioFormat FORMAT =
      new AudioFormat(SampleSource.RATE, Short.SIZE, 1, true, true);

  private TelephoneClips() {}

  /** The copy of each clip, in order. */
  static List<SpeechClip> of(List<SpeechClip> clips, Path folder) throws IOException {
    Files.createDirectories(folder);
    return Workers.onAllCores(
        IntStream.range(0, clips.size()).boxed().toList(),
        i -> copy(clips.get(i), folder.resolve(i + ".wav")));
  }

  private static SpeechClip copy(SpeechClip clip, Path file) throws IOException {
    float[] samples = Telephone.carry(SpeechCorpus.decode(clip.audio()));
    var bytes = new ByteArrayInputStream(Example.encode(samples));
    try (var audio = new AudioInputStream(bytes, FORMAT, samples.length)) {
      AudioSystem.write(audio, AudioFileFormat.Type.WAVE, file.toFile());
    }
    return new SpeechClip(file, clip.speaker(), clip.sex(), clip.text());
  }
}
