package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.layout.Layouts;

/**
 * Error rates of the built-in Gaussian system when each speaker's clips are one recording, so that
 * it has something to adapt to. The parameter {@code sets} names the tables.
 */
public final class JoinedSpeakers implements Measurement {
  private record Result(String said, String heard) {}

  @Override
  public void run(Trial trial) throws IOException {
    Path scratch = trial.scratch();
    var together = new ErrorRates();
    try (Recognizer recognizer =
        Recognizers.builtIn(RecognizerOptions.defaults().withGaussian(true))) {
      for (String set : trial.parameter("sets").split(" ", -1)) {
        List<List<SpeechClip>> speakers =
            List.copyOf(
                Layouts.read(trial.data("speech/" + set + ".tsv")).stream()
                    .collect(Collectors.groupingBy(SpeechClip::speaker))
                    .values());
        var rates = new ErrorRates();
        for (Result one : Workers.onAllCores(speakers, own -> hear(own, recognizer, scratch))) {
          rates.add(one.said, one.heard);
          together.add(one.said, one.heard);
        }
        trial.report(set + ", CER %", rates.characterPercent());
      }
    }
    trial.report("together, CER %", together.characterPercent());
  }

  private static Result hear(List<SpeechClip> clips, Recognizer recognizer, Path scratch)
      throws IOException {
    List<float[]> parts = new ArrayList<>();
    for (SpeechClip clip : clips) {
      parts.add(AudioReader.readAll(clip.audio()));
    }
    Path joined =
        Signals.wav(
            Files.createTempFile(scratch, "speaker", ".wav"),
            Signals.join(parts.toArray(float[][]::new)));
    return new Result(
        clips.stream().map(SpeechClip::text).collect(Collectors.joining("。")),
        recognizer.transcribe(joined).text());
  }
}
