package org.tingwen.indexer.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.apiguardian.api.API;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.store.Commit;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.store.TrackChoices;
import org.tingwen.indexer.writing.StoryWriter;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;

/**
 * Makes an index mirror an archive, doing only what has changed since the last run. Immutable.
 *
 * <pre>{@code
 * IndexReport report = new Indexer(Recognizers::builtIn).index(archive, indexFolder);
 * }</pre>
 */
public final class Indexer {
  private final IndexerOptions options;

  /**
   * An indexer that uses all cores and keeps the settings that an index already has. The index
   * takes the {@linkplain Recognizer#newWords new words} of each model that works for it.
   *
   * @param recognizer asked at most once a run, and only if it is needed; the indexer does not
   *     close what it gives
   */
  public Indexer(IOSupplier<Recognizer> recognizer) {
    this(new IndexerOptions(recognizer));
  }

  private Indexer(IndexerOptions options) {
    this.options = options;
  }

  /** The {@linkplain #withModelName name} that an index has noted; none if there is no index. */
  public static Optional<String> modelNameOf(Path index) throws IOException {
    return IndexFolder.exists(index) ? IndexFolder.open(index).model() : Optional.empty();
  }

  public Indexer withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  /**
   * Replaces the index's user words.
   *
   * @param lines as {@link org.tingwen.mandarin.text.Mandarin#withUserWords} takes them
   */
  public Indexer withUserWords(List<String> lines) {
    return with(copy -> copy.userWords = List.copyOf(lines));
  }

  /**
   * Replaces the archive's own aliases: names that find each other, besides the built-in ones.
   *
   * @param lines each with the names of one thing, parted by commas or else by spaces
   * @throws IllegalArgumentException naming the line, if it has only one name
   */
  public Indexer withAliases(List<String> lines) {
    Aliases.builtIn().with(lines);
    return with(copy -> copy.aliases = List.copyOf(lines));
  }

  /** Says whether to index the words that came second in recognition, as a new index does. */
  public Indexer withAlternatives(boolean alternatives) {
    return with(copy -> copy.alternatives = alternatives);
  }

  /**
   * Chooses the sound of the recordings for which the catalog names none: of all in a folder, or of
   * the one file that is indexed. The index keeps the choice.
   */
  public Indexer withTrack(Track track) {
    return with(copy -> copy.track = track);
  }

  public Indexer withListener(IndexListener listener) {
    return with(copy -> copy.listener = listener);
  }

  /** Has the index note, once the recognizer has loaded, by what name it can be found again. */
  public Indexer withModelName(String name) {
    return with(copy -> copy.modelName = name);
  }

  /**
   * Says whether to load the recognizer at the start, so that the index takes its name and its new
   * words even if there is nothing to recognize.
   */
  public Indexer withEagerModel(boolean eager) {
    return with(copy -> copy.eager = eager);
  }

  /**
   * Has each dated recording recognized by the recognizer of its day. Recordings are taken in the
   * order of their dates.
   *
   * @param daily asked on any thread, once or twice for each recording, and what it gives is closed
   *     after that; so it should be cheap until it has to transcribe
   */
  public Indexer withDailyRecognizers(IOFunction<LocalDate, Recognizer> daily) {
    return with(copy -> copy.daily = daily);
  }

  /**
   * Says whether to recognize again what a model of another {@linkplain Recognizer#identity
   * identity} recognized. Corrections are kept, and old stories stay until the new are ready.
   */
  public Indexer withRetranscription(boolean retranscribing) {
    return with(copy -> copy.retranscribing = retranscribing);
  }

  /**
   * Says whether to cut every recording into stories anew, from the transcripts that are stored.
   * Otherwise a recording keeps the stories that it has, and their ids.
   */
  public Indexer withRecutting(boolean recutting) {
    return with(copy -> copy.recutting = recutting);
  }

  /**
   * Brings the index up to date, making it if need be.
   *
   * @param archive a folder; or one file, which leaves the stories of the others as they are
   * @throws IOException if the archive is missing or empty, if it is one file from outside the top
   *     of the index's archive, or if the index cannot be written; files that fail by themselves
   *     are in the report instead
   */
  public IndexReport index(Path archive, Path index) throws IOException {
    ProblemLog problems = new ProblemLog(options.listener);
    Archive contents = Archive.scan(archive, index, problems);
    contents.requireSources();
    try (IndexSession session = begin(contents, index)) {
      noteTrack(contents, session.folder());
      return session.update(contents, file -> true, problems);
    }
  }

  /**
   * Keeps the index up to date until the thread is interrupted, and tells the listener of each
   * {@linkplain IndexListener#updated update}. An archive that goes missing is waited for.
   *
   * @param settling how long a file must stay unchanged before it counts as copied in full
   * @throws IOException if the archive is missing at the start, or the index cannot be written
   */
  public void watch(Path archive, Path index, Duration settling) throws IOException {
    if (settling.isNegative() || settling.isZero()) {
      throw new IllegalArgumentException("the settling time must be above 0, not " + settling);
    }
    Archive contents = Archive.scan(archive, index, new ProblemLog(new IndexListener() {}));
    try (IndexSession session = begin(contents, index)) {
      noteTrack(contents, session.folder());
      new Watcher(archive, index, settling, session, options.listener).run(contents);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  /**
   * Checks that an archive can be {@linkplain #watch watched}, and makes an empty index if there is
   * none, so that a searcher can open it first.
   */
  @API(status = API.Status.INTERNAL)
  public static void prepare(Path archive, Path index) throws IOException {
    if (!Files.readAttributes(archive, BasicFileAttributes.class).isDirectory()) {
      throw new NotDirectoryException(archive.toString());
    }
    if (Files.exists(index) && Files.isSameFile(archive, index)) {
      throw new IOException("the index needs a folder of its own, not the archive " + archive);
    }
    IndexFolder folder = IndexFolder.create(index);
    Closeable claim = folder.claim();
    try (claim) {
      if (Commit.latest(folder).isEmpty()) {
        try (StoryWriter writer =
            StoryWriter.open(folder, firstSettings(archive.toAbsolutePath().normalize()))) {
          writer.commit();
        }
      }
    }
  }

  private static Settings firstSettings(Path archive) {
    return new Settings(archive, List.of(), List.of(), List.of(), true);
  }

  private Indexer with(Consumer<IndexerOptions> change) {
    IndexerOptions copy = options.copy();
    change.accept(copy);
    return new Indexer(copy);
  }

  private void noteTrack(Archive contents, IndexFolder folder) throws IOException {
    Track track = options.track;
    if (track != null && contents.whole()) {
      folder.saveTracks(TrackChoices.forAll(track));
    } else if (track != null) {
      for (ArchiveFile file : contents.sources()) {
        folder.saveTracks(folder.tracks().with(file.name(), track));
      }
    }
  }

  private IndexSession begin(Archive contents, Path index) throws IOException {
    IndexFolder folder = IndexFolder.create(index);
    Settings before =
        Commit.latest(folder).map(Commit::settings).orElse(firstSettings(contents.root()));
    if (!before.archive().equals(contents.root())) {
      requireSameArchiveUnlessWhole(before.archive(), contents);
      options.listener.warning(
          "the index was of " + before.archive() + "; it now follows " + contents.root());
    }
    Settings settings =
        new Settings(
            contents.root(),
            Objects.requireNonNullElse(options.userWords, before.userWords()),
            folder.newWords().read(),
            Objects.requireNonNullElse(options.aliases, before.aliases()),
            Objects.requireNonNullElse(options.alternatives, before.alternatives()));
    return new IndexSession(folder, settings, options);
  }

  /** Following one file to another folder would remove every other story. */
  private static void requireSameArchiveUnlessWhole(Path archive, Archive given)
      throws IOException {
    if (given.whole() || (Files.exists(archive) && Files.isSameFile(archive, given.root()))) {
      return;
    }
    if (given.root().startsWith(archive)) {
      throw new IOException(
          "the index is of all of " + archive + "; index that, and this file is found");
    }
    throw new IOException(
        "the file is not in "
            + archive
            + ", the archive of this index; copy or link it into that folder and index the folder,"
            + " or give another --index");
  }
}
