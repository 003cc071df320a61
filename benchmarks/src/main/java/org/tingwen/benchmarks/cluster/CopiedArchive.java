package org.tingwen.benchmarks.cluster;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.audio.MediaFiles;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;

/**
 * Copies of a few programmes, which have one, two, three and so on of the sample corpus's stories.
 * Copies differ in a label, so the job recognizes each, but {@code transcribe} need hear only one.
 */
record CopiedArchive(Path folder, int programmes, int copies) {
  private static final ObjectMapper JSON = new ObjectMapper();

  void write() throws IOException {
    List<Path> stories;
    try (Stream<Path> files = Files.list(Trial.ROOT.resolve("sample-corpus/archive"))) {
      stories = files.filter(MediaFiles::isRecording).sorted().toList();
    }
    int next = 0;
    for (int programme = 1; programme <= programmes; programme++) {
      List<float[]> parts = new ArrayList<>();
      while (parts.size() < programme) {
        parts.add(AudioReader.readAll(stories.get(next++ % stories.size())));
      }
      float[] samples = Signals.join(parts.toArray(float[][]::new));
      for (int copy = 0; copy < copies; copy++) {
        Path file = Files.createDirectories(folder.resolve("" + copy)).resolve(programme + ".wav");
        byte[] chunk = String.format(Locale.ROOT, "JUNK\4\0\0\0%04d", copy).getBytes(US_ASCII);
        Files.write(Signals.wav(file, samples), chunk, StandardOpenOption.APPEND);
      }
    }
  }

  int size() {
    return programmes * copies;
  }

  /** The recordings whose transcripts an index lacks, or has otherwise than in these files. */
  int countUnlike(Path index, Path references) throws IOException {
    int alike = 0;
    for (Path file : AtomicFiles.named(index.resolve("transcripts"), ".json")) {
      JsonNode stored = JSON.readTree(file.toFile());
      String name = Path.of(stored.path("recording").asText()).getFileName().toString();
      Path reference = references.resolve(name.replace(".wav", ".json"));
      Transcript expected = TranscriptJson.read(JSON.readTree(reference.toFile()));
      alike += !expected.words().isEmpty() && expected.equals(TranscriptJson.read(stored)) ? 1 : 0;
    }
    return size() - alike;
  }
}
