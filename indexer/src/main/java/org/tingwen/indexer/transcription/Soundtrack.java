package org.tingwen.indexer.transcription;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.Retiming;
import org.tingwen.recognizer.audio.Survey;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * The chosen track of a job's recording. It is surveyed when that is first needed, and only once.
 */
final class Soundtrack {
  private final Path file;
  private final Track track;
  private @Nullable Survey survey;
  private @Nullable AudioException undecodable;

  /**
   * A track that the recording lacks is warned of, since it may have been chosen for a whole
   * folder.
   */
  Soundtrack(Job job, Consumer<String> warnings) throws IOException {
    file = job.recording().file().path();
    Track chosen = job.recording().track();
    try {
      chosen = chosen.equals(Track.AUTO) ? chosen : chosen.in(file);
    } catch (AudioException e) {
      warnings.accept(e.getMessage() + "; its usual sound is used");
      chosen = Track.AUTO;
    }
    track = chosen;
  }

  Path file() {
    return file;
  }

  Track track() {
    return track;
  }

  /**
   * Nothing if it cannot be decoded, which a transcript or another kind of recognizer may not need.
   *
   * @throws AudioException if it is too long
   */
  Optional<Survey> survey() throws IOException {
    if (survey == null && undecodable == null) {
      try {
        survey = Survey.of(file, track, Recognizer.MAX_SECONDS);
      } catch (AudioException e) {
        if (e.isTooLong()) {
          throw e;
        }
        undecodable = e;
      }
    }
    return Optional.ofNullable(survey);
  }

  OptionalDouble seconds() throws IOException {
    return survey().stream().mapToDouble(Survey::seconds).findFirst();
  }

  Playback.Timing timing() throws IOException {
    return survey().map(Survey::timing).orElse(Playback.Timing.STEADY);
  }

  Retiming retiming() throws IOException {
    return survey().map(Survey::retiming).orElseGet(Retiming::new);
  }

  /**
   * A transcript of counted seconds, in which a late start or a dropout was also taken for damage.
   */
  Transcript onClock(Transcript counted) throws IOException {
    Transcript moved = counted.retimed(retiming()::at);
    List<String> warnings = new ArrayList<>(counted.warnings());
    Optional<Survey> found = survey();
    if (found.isPresent()) {
      warnings.removeIf(warning -> warning.startsWith("the file is damaged"));
      warnings.addAll(found.get().warnings());
    }
    return new Transcript(
        moved.seconds(), moved.segments(), moved.turns(), moved.music(), warnings);
  }

  /** What a recognizer would have said of the file, for when none has heard it. */
  List<String> warnings() throws IOException {
    Optional<Survey> found = survey();
    return undecodable == null
        ? found.orElseThrow().warnings()
        : List.of("its transcript is indexed, but it may not play: " + undecodable.getMessage());
  }
}
