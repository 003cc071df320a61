package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.recognizer.acoustic.AcousticModel;
import org.tingwen.recognizer.acoustic.GaussianModel;
import org.tingwen.recognizer.acoustic.Mllr;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.audio.PauseCutter;
import org.tingwen.recognizer.audio.Utterance;
import org.tingwen.recognizer.search.Decoder;
import org.tingwen.recognizer.search.HeardWord;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Our own recognizer: cut at pauses, score each utterance, search. */
final class HmmRecognizer implements Recognizer {
  /** Less than this cannot hold a syllable. */
  private static final double SHORTEST_SECONDS = 0.1;

  /** One transform needs no more speech than this. */
  private static final double MLLR_SECONDS = 120;

  private final String identity;
  private final AcousticModel acoustics;
  private final Decoder decoder;
  private final boolean adapts;

  HmmRecognizer(String identity, AcousticModel acoustics, Decoder decoder, boolean adapts) {
    this.identity = identity;
    this.acoustics = acoustics;
    this.decoder = decoder;
    this.adapts = adapts;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return transcribe(recording, maxSeconds, adaptedTo(List.of(recording), maxSeconds));
  }

  @Override
  public List<Transcript> transcribeSpeaker(List<Path> recordings) throws IOException {
    AcousticModel model = adaptedTo(recordings, MAX_SECONDS);
    List<Transcript> transcripts = new ArrayList<>();
    for (Path recording : recordings) {
      transcripts.add(transcribe(recording, MAX_SECONDS, model));
    }
    return transcripts;
  }

  private Transcript transcribe(Path recording, double maxSeconds, AcousticModel model)
      throws IOException {
    try (AudioReader reader = AudioReader.open(recording, maxSeconds)) {
      List<Segment> segments = new ArrayList<>();
      var cutter = new PauseCutter(reader);
      for (Utterance utterance = cutter.next(); utterance != null; utterance = cutter.next()) {
        List<Word> words = new ArrayList<>();
        for (HeardWord heard : decoder.decode(model.score(utterance.samples()))) {
          words.add(timed(heard, utterance.start()));
        }
        if (!words.isEmpty()) {
          segments.add(new Segment(words));
        }
      }
      if (reader.seconds() < SHORTEST_SECONDS) {
        throw new AudioException(
            "the audio is too short: "
                + Math.round(1000 * reader.seconds())
                + " ms, and speech needs 100");
      }
      return new Transcript(rounded(reader.seconds()), segments, reader.warnings());
    }
  }

  private Word timed(HeardWord heard, double offset) {
    return new Word(
        heard.text(),
        rounded(offset + heard.start() * acoustics.frameSeconds()),
        rounded(offset + heard.end() * acoustics.frameSeconds()),
        rounded(heard.confidence()),
        heard.alternatives());
  }

  private static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  /** Fits a Gaussian model to what it first hears in the recordings. */
  private AcousticModel adaptedTo(List<Path> recordings, double maxSeconds) throws IOException {
    if (!adapts || !(acoustics instanceof GaussianModel model)) {
      return acoustics;
    }
    var mllr = new Mllr(model);
    double seconds = 0;
    for (Path recording : recordings) {
      try (AudioReader reader = AudioReader.open(recording, maxSeconds)) {
        var cutter = new PauseCutter(reader);
        for (Utterance next = cutter.next();
            next != null && seconds < MLLR_SECONDS;
            next = cutter.next()) {
          float[][] features = model.features(next.samples());
          List<AlignedSyllable> syllables =
              decoder.decode(model.score(next.samples())).stream()
                  .flatMap(word -> word.syllables().stream())
                  .toList();
          mllr.add(features, new Alignment(features.length, syllables, 0).senones(model.tying()));
          seconds += features.length * model.frameSeconds();
        }
      }
    }
    return mllr.adaptedModel();
  }

  @Override
  public void close() {
    acoustics.close();
  }
}
