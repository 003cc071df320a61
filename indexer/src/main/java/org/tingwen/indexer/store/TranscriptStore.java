package org.tingwen.indexer.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tingwen.recognizer.audio.Playback.Timing;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;

/**
 * The recognizer's output, a JSON file for each recording. Files are named by the recording's
 * checksum, so one that is moved or copied is not recognized again.
 */
public final class TranscriptStore {
  private static final String UNKNOWN_MODEL = "unknown";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Of what a file holds beside the transcript. The first had no timing, as all were counted. */
  private static final int LAYOUT = 2;

  /** A transcript, the identity of the model that made it, and how its seconds are found. */
  public record Entry(Transcript transcript, String model, Timing timing) {}

  private final Path folder;
  private final String suffix;

  TranscriptStore(Path folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  /** The store for alignments of the plain text that has this stamp. */
  public TranscriptStore alignedTo(long textStamp) {
    return new TranscriptStore(folder, suffix + "-" + Long.toHexString(textStamp));
  }

  /** The store for one track of each recording. */
  public TranscriptStore of(Track track) {
    return track.equals(Track.AUTO)
        ? this
        : new TranscriptStore(folder, suffix + "-t" + track.number() + "c" + track.channel());
  }

  /** The number of transcripts, alignments included, by the identity of their model. */
  public SortedMap<String, Integer> countByModel() throws IOException {
    SortedMap<String, Integer> counts = new TreeMap<>();
    for (Path file : AtomicFiles.named(folder, ".json")) {
      counts.merge(modelIn(file), 1, Integer::sum);
    }
    return counts;
  }

  /** Deletes what a killed process left half written. Nothing may be saved meanwhile. */
  public void dropPartial() throws IOException {
    AtomicFiles.dropPartial(folder);
  }

  /** The transcript of the recording that has this SHA-256, if it was ever recognized. */
  public Optional<Entry> find(String checksum) throws IOException {
    Path file = fileOf(checksum);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(file);
    try {
      JsonNode json = JSON.readTree(bytes);
      IndexFolder.requireReadable(file.getFileName(), json.path("layout").asInt(), LAYOUT);
      Timing timing = Timing.valueOf(json.path("timing").asText(Timing.COUNTED.name()));
      return Optional.of(
          new Entry(TranscriptJson.read(json), json.path("model").asText(UNKNOWN_MODEL), timing));
    } catch (JsonProcessingException | CharConversionException | IllegalArgumentException e) {
      throw new IOException(file + " is damaged; delete it to recognize the recording again", e);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** Keeps a transcript, in place of any that the recording had. */
  public void save(String checksum, String recording, Entry entry) throws IOException {
    ObjectNode json = JSON.createObjectNode().put("model", entry.model);
    json.put("recording", recording).put("checksum", "sha256:" + checksum);
    json.put("layout", LAYOUT).put("timing", entry.timing.name());
    json.setAll(TranscriptJson.write(entry.transcript));
    AtomicFiles.write(fileOf(checksum), JSON.writeValueAsBytes(json));
  }

  /** The identity of the model that made a recording's transcript. Far cheaper than finding it. */
  public Optional<String> modelOf(String checksum) throws IOException {
    Path file = fileOf(checksum);
    return Files.exists(file) ? Optional.of(modelIn(file)) : Optional.empty();
  }

  /** A transcript as it is stored, for another store to {@link #receive}. */
  public Optional<byte[]> export(String checksum) throws IOException {
    Path file = fileOf(checksum);
    return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
  }

  /** Keeps what another store exported, in place of any transcript that the recording had. */
  public void receive(String checksum, byte[] exported) throws IOException {
    AtomicFiles.write(fileOf(checksum), exported);
  }

  /** Where to note which transcript each of the archive's files needs. */
  public Path ledger() {
    return folder.resolve("ledger.jsonl");
  }

  /** Reads no further than the model, which is saved first. */
  private static String modelIn(Path file) throws IOException {
    try (JsonParser parser = JSON.createParser(file.toFile())) {
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.VALUE_STRING && key.equals("model")) {
          return parser.getText();
        }
        parser.skipChildren();
      }
      return UNKNOWN_MODEL;
    } catch (JsonProcessingException | CharConversionException damaged) {
      return UNKNOWN_MODEL;
    }
  }

  private Path fileOf(String checksum) {
    return folder.resolve(checksum.substring(0, 2)).resolve(checksum + suffix + ".json");
  }
}
