package org.tingwen.indexer.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.tingwen.recognizer.store.AtomicFiles;

/**
 * What people have put right or named in transcripts, a JSON file for each recording, named by its
 * checksum. Only the holder of the index's write lock may change it.
 */
public final class CorrectionStore {
  /**
   * The first knew nothing of a correction's neighbours or of where its times came from. The second
   * had no names.
   */
  private static final int VERSION = 3;

  /**
   * Says that between these seconds of the recording the words were {@code text}.
   *
   * @param replaced what the transcript had there
   * @param before the few characters that it had before them, and {@code after} those after
   * @param recognized whether the times are a recognizer's, and so are true to the sound
   * @param counted whether they are {@linkplain
   *     org.tingwen.recognizer.audio.Playback.Timing#COUNTED counted} seconds
   * @param made when, in ISO 8601
   */
  public record Correction(
      double start,
      double end,
      String text,
      String replaced,
      String before,
      String after,
      boolean recognized,
      boolean counted,
      String made) {
    public Correction {
      requireInOrder(start, end);
    }

    public Correction at(double newStart, double newEnd) {
      return new Correction(
          newStart, newEnd, text, replaced, before, after, recognized, false, made);
    }

    /** Tells it from the recording's other corrections, for as long as it is stored. */
    public String key() {
      return DigestUtils.sha256Hex(start + " " + made + " " + text).substring(0, 16);
    }

    public boolean overlaps(Correction other) {
      return start < other.end && other.start < end;
    }
  }

  /** The name of the story, or of the speaker, that is heard between these seconds. */
  public record Name(double start, double end, String name, String made) {
    public Name {
      requireInOrder(start, end);
    }

    /** How well a stretch of the recording matches this one, from 0 to 1. */
    public double fit(double from, double to) {
      double covered = Math.max(end, to) - Math.min(start, from);
      return covered == 0 ? 1 : Math.max(0, Math.min(end, to) - Math.max(start, from)) / covered;
    }
  }

  /** All that was done to one recording, each list oldest first. */
  public record Edits(List<Correction> corrections, List<Name> titles, List<Name> speakers)
      implements Contents {
    public static final Edits NONE = new Edits(List.of(), List.of(), List.of());

    public Edits {
      corrections = List.copyOf(corrections);
      titles = List.copyOf(titles);
      speakers = List.copyOf(speakers);
    }

    @Override
    public Edits upToDate() {
      return this;
    }

    /** Differs whenever the stories would. Speakers' names are not indexed. */
    public long stamp() {
      String all = corrections + (titles.isEmpty() ? "" : titles.toString());
      return corrections.isEmpty() && titles.isEmpty()
          ? 0
          : ByteBuffer.wrap(DigestUtils.sha256(all)).getLong();
    }
  }

  private interface Contents {
    Edits upToDate();
  }

  private record Second(List<Correction> corrections) implements Contents {
    @Override
    public Edits upToDate() {
      return new Edits(corrections, List.of(), List.of());
    }
  }

  private record First(List<FirstCorrection> corrections) implements Contents {
    @Override
    public Edits upToDate() {
      return new Second(
              corrections.stream()
                  .map(
                      old ->
                          new Correction(
                              old.start,
                              old.end,
                              old.text,
                              old.replaced,
                              "",
                              "",
                              true,
                              true,
                              old.made))
                  .toList())
          .upToDate();
    }
  }

  record FirstCorrection(double start, double end, String text, String replaced, String made) {
    FirstCorrection {
      requireInOrder(start, end);
    }
  }

  private final Path folder;

  CorrectionStore(Path folder) {
    this.folder = folder;
  }

  /** The edits of the recording that has this SHA-256. */
  public Edits find(String checksum) throws IOException {
    Path file = fileOf(checksum);
    return Files.exists(file)
        ? VersionedFiles.read(file, VERSION, CorrectionStore::formOf).upToDate()
        : Edits.NONE;
  }

  /** Makes these all of a recording's edits. */
  public void save(String checksum, Edits edits) throws IOException {
    if (edits.equals(Edits.NONE)) {
      Files.deleteIfExists(fileOf(checksum));
    } else {
      VersionedFiles.write(fileOf(checksum), VERSION, edits);
    }
  }

  /** The number of recordings that have corrections. */
  public int count() {
    return AtomicFiles.named(folder, ".json").size();
  }

  private static Class<? extends Contents> formOf(int version) {
    return switch (version) {
      case VERSION -> Edits.class;
      case 2 -> Second.class;
      default -> First.class;
    };
  }

  private Path fileOf(String checksum) {
    return folder.resolve(checksum + ".json");
  }

  private static void requireInOrder(double start, double end) {
    if (!(start >= 0 && end >= start)) {
      throw new IllegalArgumentException("a correction runs from " + start + " to " + end);
    }
  }
}
