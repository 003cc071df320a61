package org.tingwen.indexer.statistics;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOUtils;
import org.tingwen.recognizer.store.AtomicFiles;

/**
 * The last census of an index, in a file named by its revision, so that a new one replaces nothing
 * that is open. A file that is damaged counts as missing, since another census makes up for it.
 */
public final class StatisticsStore {
  private static final String EXTENSION = ".bin";
  private static final Pattern NAME = Pattern.compile("\\d{1,18}" + Pattern.quote(EXTENSION));

  private final Path folder;

  public StatisticsStore(Path folder) {
    this.folder = folder;
  }

  /** The revision of the stored census that is nearest to this one. It reads no file. */
  public OptionalLong nearestTo(long revision) {
    return revisions().stream()
        .min(Comparator.comparingLong(stored -> Math.abs(stored - revision)))
        .map(OptionalLong::of)
        .orElseGet(OptionalLong::empty);
  }

  /** The nearest census, checked from end to end; {@link Statistics#NONE} if there is none. */
  public Statistics read(long revision) throws IOException {
    Statistics statistics = glance(revision);
    return statistics.isIntact() ? statistics : Statistics.NONE;
  }

  /** The same, but checked only for its size, so the time does not grow with the archive. */
  public Statistics glance(long revision) throws IOException {
    OptionalLong nearest = nearestTo(revision);
    if (nearest.isEmpty()) {
      return Statistics.NONE;
    }
    Path file = fileOf(nearest.getAsLong());
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      int version = bytes.limit() < Integer.BYTES ? 0 : bytes.getInt(0);
      if (version > Statistics.VERSION && version <= Short.MAX_VALUE) {
        throw new IOException(
            file
                + ": format "
                + version
                + " needs a newer Tingwen; this one reads "
                + Statistics.VERSION);
      }
      return Statistics.isWhole(bytes) ? new Statistics(bytes) : Statistics.NONE;
    } catch (NoSuchFileException replaced) {
      return nearestTo(revision).equals(nearest) ? Statistics.NONE : glance(revision);
    }
  }

  /** Keeps a census in place of any other. One process at a time may do so. */
  public void save(Statistics statistics) throws IOException {
    AtomicFiles.dropPartial(folder);
    AtomicFiles.write(fileOf(statistics.revision()), statistics.toArray());
    for (long revision : revisions()) {
      if (revision != statistics.revision()) {
        // Windows keeps a file that a reader has mapped; a later census then deletes it.
        IOUtils.deleteFilesIgnoringExceptions(fileOf(revision));
      }
    }
  }

  private List<Long> revisions() {
    List<Long> revisions = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (NAME.matcher(name).matches()) {
        revisions.add(Long.parseLong(name.substring(0, name.length() - EXTENSION.length())));
      }
    }
    return revisions;
  }

  private Path fileOf(long revision) {
    return folder.resolve(revision + EXTENSION);
  }
}
