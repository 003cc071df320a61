package org.tingwen.cli.recognition;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.apache.commons.io.function.IOBiConsumer;
import org.tingwen.cli.input.NamedRecording;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.output.ProgressBar;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/** Transcribes recordings in parallel, with their progress and their failures on {@code err}. */
record TranscriptionQueue(Recognizer recognizer, Track track, int threads, PrintWriter err) {
  /** Hands over the transcripts in order, and returns the recordings that failed. */
  List<NamedRecording> run(
      List<NamedRecording> recordings, IOBiConsumer<NamedRecording, Transcript> results)
      throws IOException {
    var bar = new ProgressBar(err, ProgressBar.onTerminal(), "recordings");
    List<NamedRecording> failed = new ArrayList<>();
    try (var workers = new Workers(threads)) {
      Queue<Transcription> pending = new ArrayDeque<>();
      recordings.forEach(
          one -> pending.add(new Transcription(one.file(), track, recognizer, workers)));
      for (NamedRecording recording : recordings) {
        int before = recordings.size() - pending.size();
        try {
          results.accept(recording, pending.remove().await(bar, before, recordings.size()));
        } catch (InterruptedIOException | UncheckedIOException noOtherWouldFareBetter) {
          throw noOtherWouldFareBetter;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          err.println("tingwen: " + Failures.describe(e));
          failed.add(recording);
        }
      }
    }
    return failed;
  }
}
