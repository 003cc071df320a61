package org.tingwen.indexer.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;

/**
 * The recognizer's output, a JSON file for each recording. Files are named by the recording's
 * checksum, so one that is moved or copied is not recognized again.
 */
public final class TranscriptStore {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;
  private final String suffix;

  TranscriptStore(Path folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  /** The store for alignments of the plain text that has this stamp. */
  public TranscriptStore alignedTo(long textStamp) {
    return new TranscriptStore(folder, "-" + Long.toHexString(textStamp));
  }

  /** The number of transcripts, alignments included. */
  public int count() {
    return AtomicFiles.named(folder, ".json").size();
  }

  /** Deletes what a killed process left half written. Nothing may be saved meanwhile. */
  public void dropPartial() throws IOException {
    AtomicFiles.dropPartial(folder);
  }

  /** The transcript of the recording that has this SHA-256, if it was ever recognized. */
  public Optional<Transcript> find(String checksum) throws IOException {
    Path file = fileOf(checksum);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    byte[] json = Files.readAllBytes(file);
    try {
      return Optional.of(TranscriptJson.read(JSON.readTree(json)));
    } catch (JsonProcessingException e) {
      throw new IOException(file + " is damaged; delete it to recognize the recording again", e);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** Keeps a transcript, with the recording's name and the identity of the model that made it. */
  public void save(String checksum, String recording, String model, Transcript transcript)
      throws IOException {
    ObjectNode json = TranscriptJson.write(transcript);
    json.put("recording", recording).put("checksum", "sha256:" + checksum).put("model", model);
    AtomicFiles.write(fileOf(checksum), JSON.writeValueAsBytes(json));
  }

  private Path fileOf(String checksum) {
    return folder.resolve(checksum.substring(0, 2)).resolve(checksum + suffix + ".json");
  }
}
