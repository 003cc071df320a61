package org.tingwen.cli.recognition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.tingwen.cli.output.ProgressBar;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.MediaTags;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.TranscriptionOptions;
import org.tingwen.recognizer.transcript.Transcript;

/** One recording, queued or under way. */
final class Transcription {
  private final Path file;
  private final Future<Transcript> transcript;
  private volatile double secondsDone;

  Transcription(Path file, Track track, Recognizer recognizer, Workers workers) {
    this.file = file;
    TranscriptionOptions options =
        TranscriptionOptions.defaults()
            .withTrack(track)
            .withHelpers(workers)
            .withProgress(seconds -> secondsDone = seconds);
    transcript = workers.submit(List.of(file), one -> recognizer.transcribe(one, options)).get(0);
  }

  /** Moves the bar while it waits, and leaves it wiped. So many of all are done before this one. */
  Transcript await(ProgressBar bar, int before, int all) throws IOException {
    try {
      double seconds = 0;
      bar.advance(before, all);
      while (!Workers.isDoneWithinASecond(transcript)) {
        if (secondsDone > 0) {
          seconds = Math.max(secondsDone, seconds > 0 ? seconds : MediaTags.read(file).seconds());
          bar.reach((before + secondsDone / seconds) / all);
        }
      }
      return Workers.result(transcript);
    } catch (AudioException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    } finally {
      bar.clear();
    }
  }
}
