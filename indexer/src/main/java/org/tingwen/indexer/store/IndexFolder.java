package org.tingwen.indexer.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.SleepingLockWrapper;
import org.apache.lucene.util.IOUtils;
import org.tingwen.indexer.statistics.StatisticsStore;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.store.AtomicFiles;

/** The layout of an index folder, and {@code index.json}, which marks it as one. */
public final class IndexFolder {
  private static final int VERSION = 1;
  private static final String CLAIM = "indexing.lock";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path path;

  private IndexFolder(Path path) {
    this.path = path;
  }

  public static boolean exists(Path path) {
    return Files.isRegularFile(new IndexFolder(path).marker());
  }

  /** Opens a folder that holds an index. */
  public static IndexFolder open(Path path) throws IOException {
    IndexFolder folder = new IndexFolder(path);
    if (!exists(path)) {
      throw folder.missing();
    }
    folder.readMarker();
    return folder;
  }

  /** Opens a folder, making it an index folder if it is not one yet. */
  public static IndexFolder create(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new NotDirectoryException(path.toString());
    }
    Path marker = new IndexFolder(path).marker();
    if (!Files.exists(marker)) {
      AtomicFiles.write(
          marker, JSON.writeValueAsBytes(JSON.createObjectNode().put("version", VERSION)));
    }
    return open(path);
  }

  public TranscriptStore transcripts() {
    return new TranscriptStore(path.resolve("transcripts"), "");
  }

  public CorrectionStore corrections() {
    return new CorrectionStore(path.resolve("corrections"));
  }

  public NewWordStore newWords() {
    return new NewWordStore(path.resolve("new-words.json"));
  }

  /** The user words that editors have added. */
  public NewWordStore addedWords() {
    return new NewWordStore(path.resolve("added-words.json"));
  }

  public RunLog runLog() {
    return new RunLog(path.resolve("last-run.json"));
  }

  /** The fusion weights that were saved, as written, by the name of their ranker. */
  public Map<String, String> weights() throws IOException {
    Map<String, String> weights = new TreeMap<>();
    for (Map.Entry<String, JsonNode> saved : readMarker().path("weights").properties()) {
      weights.put(saved.getKey(), saved.getValue().asText());
    }
    return weights;
  }

  /** Saves a ranker's fusion weights. They outlive any rebuilding of the Lucene index. */
  public void saveWeights(String ranker, String weights) throws IOException {
    changeMarker(json -> json.withObjectProperty("weights").put(ranker, weights));
  }

  /** The name of the model that was last used for this index, if one was noted. */
  public Optional<String> model() throws IOException {
    return Optional.ofNullable(readMarker().path("model").textValue());
  }

  public void saveModel(String name) throws IOException {
    changeMarker(json -> json.put("model", name));
  }

  public TrackChoices tracks() throws IOException {
    Map<String, Track> tracks = new HashMap<>();
    for (Map.Entry<String, JsonNode> saved : readMarker().path("tracks").properties()) {
      try {
        tracks.put(saved.getKey(), Track.parse(saved.getValue().asText()));
      } catch (IllegalArgumentException e) {
        throw new IOException(marker() + " is damaged: " + e.getMessage(), e);
      }
    }
    return new TrackChoices(tracks);
  }

  public void saveTracks(TrackChoices tracks) throws IOException {
    changeMarker(
        json -> {
          ObjectNode saved = json.putObject("tracks");
          new TreeMap<>(tracks.byName())
              .forEach((name, track) -> saved.put(name, track.toString()));
        });
  }

  /** The folders of the archive that had disks of their own, by their paths under it. */
  public Set<String> mounts() throws IOException {
    Set<String> names = new TreeSet<>();
    readMarker().path("mounts").forEach(name -> names.add(name.asText()));
    return names;
  }

  public void saveMounts(Set<String> names) throws IOException {
    changeMarker(json -> json.set("mounts", JSON.valueToTree(names)));
  }

  /**
   * Claims the folder for one indexer, until the result is closed or the process ends. It does not
   * keep out searches or corrections.
   */
  public Closeable claim() throws IOException {
    // It waits a moment, in case the lock is only being tried by isClaimed.
    Directory directory = new SleepingLockWrapper(FSDirectory.open(path), 200, 50);
    try {
      Lock lock = directory.obtainLock(CLAIM);
      return () -> IOUtils.close(lock, directory);
    } catch (LockObtainFailedException e) {
      directory.close();
      throw new IOException("another 'tingwen index' is writing to " + path, e);
    }
  }

  public boolean isClaimed() throws IOException {
    try (Directory directory = FSDirectory.open(path)) {
      directory.obtainLock(CLAIM).close();
      return false;
    } catch (LockObtainFailedException held) {
      return true;
    }
  }

  public StatisticsStore statistics() {
    return new StatisticsStore(path.resolve("statistics"));
  }

  /** Where segments are made before they join the index. Nothing there outlasts its maker. */
  public Path staging() {
    return path.resolve("staging");
  }

  public Path lucene() {
    return path.resolve("lucene");
  }

  public IOException missing() {
    return new IOException("there is no index in " + path + "; make one with 'tingwen index'");
  }

  IOException damaged(Exception cause) {
    return new IOException(
        "the index is damaged; delete "
            + lucene()
            + " and run 'tingwen index' again, which recognizes nothing twice",
        cause);
  }

  /**
   * Throws if this is one of the ways in which Lucene fails on a file that is damaged or cut off.
   */
  public void refuseIfDamaged(Exception failure) throws IOException {
    if (failure instanceof CorruptIndexException || failure instanceof EOFException) {
      throw damaged(failure);
    }
  }

  static void requireReadable(Path what, int version, int newestKnown) throws IOException {
    if (version > newestKnown) {
      throw new IOException(
          what + ": format " + version + " needs a newer Tingwen; this one reads " + newestKnown);
    }
  }

  private Path marker() {
    return path.resolve("index.json");
  }

  private void changeMarker(Consumer<ObjectNode> change) throws IOException {
    ObjectNode json = readMarker();
    change.accept(json);
    AtomicFiles.write(marker(), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(json));
  }

  private ObjectNode readMarker() throws IOException {
    String foreign = marker() + " is damaged, or is not Tingwen's";
    try {
      if (JSON.readTree(Files.readAllBytes(marker())) instanceof ObjectNode json
          && json.path("version").isInt()) {
        requireReadable(marker(), json.path("version").asInt(), VERSION);
        if (json.path("weights").isObject() || !json.has("weights")) {
          return json;
        }
      }
    } catch (JsonProcessingException | CharConversionException e) {
      throw new IOException(foreign, e);
    }
    throw new IOException(foreign);
  }
}
