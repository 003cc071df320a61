package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tingwen.recognizer.acoustic.AcousticModel;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.search.Decoder;
import org.tingwen.recognizer.search.HeardWord;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Our own recognizer: partition, adapt to each speaker, score each utterance, search. */
final class HmmRecognizer implements Recognizer {
  /** Adapting to a speaker needs no more speech than this. */
  private static final double ADAPTATION_SECONDS = 120;

  private final String identity;
  private final Listener listener;
  private final AcousticModel acoustics;
  private final Decoder decoder;
  private final List<String> newWords;
  private final boolean adapts;

  HmmRecognizer(
      String identity,
      Listener listener,
      AcousticModel acoustics,
      Decoder decoder,
      List<String> newWords,
      boolean adapts) {
    this.identity = identity;
    this.listener = listener;
    this.acoustics = acoustics;
    this.decoder = decoder;
    this.newWords = newWords;
    this.adapts = adapts;
  }

  @Override
  public List<String> newWords() {
    return newWords;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return listener.listen(
        recording,
        maxSeconds,
        utterances -> {
          Map<Double, List<Word>> words = new HashMap<>();
          for (List<Utterance> own :
              utterances.stream().collect(Collectors.groupingBy(Utterance::speaker)).values()) {
            words.putAll(recognize(own, adaptedTo(own)));
          }
          return words;
        });
  }

  @Override
  public List<Transcript> transcribeSpeaker(List<Path> recordings) throws IOException {
    List<Utterance> sample = new ArrayList<>();
    for (int i = 0; i < recordings.size() && seconds(sample) < ADAPTATION_SECONDS; i++) {
      sample.addAll(listener.opening(recordings.get(i)));
    }
    AcousticModel model = adaptedTo(sample);
    List<Transcript> transcripts = new ArrayList<>();
    for (Path recording : recordings) {
      transcripts.add(
          listener.listen(recording, MAX_SECONDS, utterances -> recognize(utterances, model)));
    }
    return transcripts;
  }

  @Override
  public Transcript align(Path recording, String text) throws IOException {
    var script = new Script(text, transcribe(recording).words());
    Transcript timed =
        listener.listen(
            recording,
            MAX_SECONDS,
            utterances ->
                utterances.stream()
                    .collect(
                        Collectors.toMap(Utterance::start, one -> script.force(one, acoustics))));
    return script.completed(timed);
  }

  private Map<Double, List<Word>> recognize(List<Utterance> utterances, AcousticModel model) {
    return utterances.stream()
        .collect(
            Collectors.toMap(
                Utterance::start,
                one ->
                    decoder.decode(model.score(one.samples())).stream()
                        .map(heard -> timed(heard, one.start()))
                        .toList()));
  }

  private Word timed(HeardWord heard, double offset) {
    return new Word(
        heard.text(),
        TranscriptBuilder.rounded(offset + heard.start() * acoustics.frameSeconds()),
        TranscriptBuilder.rounded(offset + heard.end() * acoustics.frameSeconds()),
        TranscriptBuilder.rounded(heard.confidence()),
        heard.alternatives());
  }

  private AcousticModel adaptedTo(List<Utterance> utterances) {
    List<float[]> speech = new ArrayList<>();
    for (int i = 0;
        i < utterances.size() && seconds(utterances.subList(0, i)) < ADAPTATION_SECONDS;
        i++) {
      speech.add(utterances.get(i).samples());
    }
    return adapts ? acoustics.adaptedTo(speech, this::senones) : acoustics;
  }

  private int[] senones(float[][] scores) {
    List<AlignedSyllable> syllables =
        decoder.decode(scores).stream().flatMap(word -> word.syllables().stream()).toList();
    return new Alignment(scores.length, syllables, 0).senones(acoustics.tying());
  }

  private static double seconds(List<Utterance> utterances) {
    return utterances.stream().mapToDouble(one -> one.end() - one.start()).sum();
  }

  @Override
  public void close() {
    acoustics.close();
  }
}
