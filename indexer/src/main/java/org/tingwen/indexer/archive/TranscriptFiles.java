package org.tingwen.indexer.archive;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.mandarin.text.TextFiles;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;

/** Reads the transcript that lies beside a recording. */
final class TranscriptFiles {
  /** In the order in which they are preferred: by how much they say about times. */
  static final List<String> EXTENSIONS = List.of("json", "srt", "vtt", "txt");

  /** A newsreader's pace, for when the length of a recording cannot be had. */
  private static final double CHARACTERS_PER_SECOND = 4;

  private static final Pattern SENTENCE = Pattern.compile("[^\\h\\v][^。！？!?\\v]*[。！？!?」』”]*");
  private static final ObjectMapper JSON = new ObjectMapper();

  private TranscriptFiles() {}

  /** The best transcript beside the recording, if it has any. */
  static Optional<Transcript> read(
      Recording recording, MandarinAnalyzer analyzer, Consumer<String> warnings)
      throws IOException {
    for (ArchiveFile file : recording.transcripts()) {
      String text = TextFiles.read(file.path());
      try {
        if (!file.extension().equals("json")) {
          return Optional.of(fromText(text, file, recording, analyzer, warnings));
        }
        JsonNode json = JSON.readTree(text);
        if (json.has("version") && (json.has("segments") || json.has("seconds"))) {
          return Optional.of(TranscriptJson.read(json));
        }
        warnings.accept(file.name() + " is passed over, as it is not a Tingwen transcript");
      } catch (JsonProcessingException e) {
        throw new IOException(file.name() + " is not valid JSON", e);
      } catch (AudioException e) {
        throw e;
      } catch (IOException e) {
        throw new IOException(file.name() + ": " + e.getMessage(), e);
      }
    }
    return Optional.empty();
  }

  private static Transcript fromText(
      String text,
      ArchiveFile file,
      Recording recording,
      MandarinAnalyzer analyzer,
      Consumer<String> warnings)
      throws IOException {
    OptionalDouble length = lengthOf(recording.file().path(), warnings);
    List<Cue> cues =
        file.extension().equals("txt") ? spread(text.strip(), length) : Subtitles.parse(text);
    double lastEnd = cues.stream().mapToDouble(Cue::end).max().orElse(0);
    return new Transcript(
        Math.max(length.orElse(0), lastEnd),
        cues.stream().map(cue -> cue.toSegment(analyzer)).toList(),
        List.of());
  }

  /** Plain text has no times, so its sentences are spread evenly over the recording. */
  private static List<Cue> spread(String text, OptionalDouble seconds) {
    Cue whole = new Cue(text, 0, seconds.orElse(text.length() / CHARACTERS_PER_SECOND));
    return SENTENCE
        .matcher(text)
        .results()
        .map(
            found -> new Cue(found.group(), whole.timeAt(found.start()), whole.timeAt(found.end())))
        .toList();
  }

  private static OptionalDouble lengthOf(Path recording, Consumer<String> warnings)
      throws IOException {
    float[] samples = new float[1 << 16];
    try (AudioReader audio = AudioReader.open(recording, Recognizer.MAX_SECONDS)) {
      while (audio.read(samples, 0, samples.length) > 0) {
        // Only decoding tells the length; headers often guess it.
      }
      audio.warnings().forEach(warnings);
      return OptionalDouble.of(audio.seconds());
    } catch (AudioException e) {
      if (e.isTooLong()) {
        throw e;
      }
      warnings.accept("its transcript is indexed, but it may not play: " + e.getMessage());
      return OptionalDouble.empty();
    }
  }
}
