package org.tingwen.indexer.transcription;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.TranscriptStore;

/**
 * The {@link Need} of each recording that has been read, so that it is not read again until it
 * changes. Lines of JSON are only ever added, and a recording's last one counts. A line that is
 * damaged or lost costs one more reading, and nothing else.
 */
public final class Ledger {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  private record Line(int version, String recording, long stamp, Need need) {}

  private final Path file;
  private final Map<String, Line> lines = new HashMap<>();

  private Ledger(Path file) {
    this.file = file;
  }

  /** Reads a store's ledger, which is empty if there is none. */
  public static Ledger of(TranscriptStore store) throws IOException {
    var ledger = new Ledger(store.ledger());
    if (Files.exists(ledger.file)) {
      // Unlike Files.newBufferedReader, this reads on past half a character.
      try (var in =
          new BufferedReader(new InputStreamReader(Files.newInputStream(ledger.file), UTF_8))) {
        for (String text = in.readLine(); text != null; text = in.readLine()) {
          ledger.parse(text).ifPresent(line -> ledger.lines.put(line.recording, line));
        }
      }
    }
    return ledger;
  }

  /** Nothing if the recording, its track or a file beside it has changed since it was noted. */
  public Optional<Need> find(Recording recording) {
    return Optional.ofNullable(lines.get(recording.file().name()))
        .filter(line -> line.stamp == recording.transcriptStamp())
        .map(Line::need);
  }

  /** For the one thread that has claimed the index. */
  public void add(Recording recording, Need need) throws IOException {
    var line = new Line(VERSION, recording.file().name(), recording.transcriptStamp(), need);
    Files.createDirectories(file.getParent());
    // The break comes first, to end a line that a killed run left unfinished.
    Files.writeString(
        file,
        "\n" + JSON.writeValueAsString(line),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    lines.put(line.recording, line);
  }

  private Optional<Line> parse(String text) throws IOException {
    try {
      JsonNode json = JSON.readTree(text);
      int version = json.path("version").asInt();
      if (version > VERSION) {
        throw new IOException(
            file + ": format " + version + " needs a newer Tingwen; this one reads " + VERSION);
      }
      return json.isObject() ? Optional.of(JSON.treeToValue(json, Line.class)) : Optional.empty();
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }
}
