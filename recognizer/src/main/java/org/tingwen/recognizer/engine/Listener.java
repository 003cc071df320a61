package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.partition.PartitionModel;
import org.tingwen.recognizer.partition.Partitioner;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** What every recognizer does: cut a recording into utterances, and put their words together. */
final class Listener {
  /** Less than this cannot hold a syllable. */
  private static final double SHORTEST_SECONDS = 0.1;

  /** Finds the words in the utterances of one window, by their starts. */
  @FunctionalInterface
  interface Ear {
    Map<Double, List<Word>> hear(List<Utterance> utterances) throws IOException;
  }

  private final PartitionModel partitioning;

  Listener(PartitionModel partitioning) {
    this.partitioning = partitioning;
  }

  Transcript listen(Path recording, double maxSeconds, Ear ear) throws IOException {
    try (AudioReader reader = AudioReader.open(recording, maxSeconds)) {
      var partitioner = new Partitioner(partitioning, reader);
      var transcript = new TranscriptBuilder();
      while (partitioner.hasNext()) {
        List<Utterance> utterances = partitioner.next();
        Map<Double, List<Word>> words = ear.hear(utterances);
        utterances.forEach(one -> transcript.add(one, words.getOrDefault(one.start(), List.of())));
        stopIfInterrupted();
      }
      if (reader.seconds() < SHORTEST_SECONDS) {
        throw new AudioException(
            "the audio is too short: "
                + Math.round(1000 * reader.seconds())
                + " ms, and speech needs 100");
      }
      return transcript.build(reader.seconds(), partitioner.music(), reader.warnings());
    }
  }

  /** The utterances of a recording's first window. */
  List<Utterance> opening(Path recording) throws IOException {
    try (AudioReader reader = AudioReader.open(recording, Recognizer.MAX_SECONDS)) {
      return new Partitioner(partitioning, reader).next();
    }
  }

  static void stopIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
