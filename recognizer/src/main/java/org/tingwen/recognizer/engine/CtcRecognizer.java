package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tingwen.recognizer.ctc.CtcModel;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** A pretrained model behind our partitioner. */
final class CtcRecognizer implements Recognizer {
  private final String identity;
  private final Listener listener;
  private final CtcModel model;

  CtcRecognizer(String identity, Listener listener, CtcModel model) {
    this.identity = identity;
    this.listener = listener;
    this.model = model;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public List<String> newWords() {
    return model.newWords();
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return listener.listen(recording, maxSeconds, this::recognize);
  }

  private Map<Double, List<Word>> recognize(List<Utterance> utterances) throws IOException {
    Map<Double, List<Word>> words = new HashMap<>();
    for (Utterance one : utterances) {
      // A large model takes many seconds over a window.
      Listener.stopIfInterrupted();
      words.put(
          one.start(),
          model.recognize(one.samples()).stream().map(word -> placed(word, one)).toList());
    }
    return words;
  }

  private static Word placed(Word word, Utterance utterance) {
    return new Word(
        word.text(),
        TranscriptBuilder.rounded(Math.min(utterance.end(), utterance.start() + word.start())),
        TranscriptBuilder.rounded(Math.min(utterance.end(), utterance.start() + word.end())),
        TranscriptBuilder.rounded(word.confidence()),
        word.alternatives());
  }

  @Override
  public void close() {
    model.close();
  }
}
