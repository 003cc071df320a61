package org.tingwen.indexer.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.catalog.Catalog;
import org.tingwen.indexer.catalog.RecordingNames;
import org.tingwen.mandarin.encoding.FileNames;

/**
 * The files of an archive at one moment.
 *
 * @param root the folder that names are relative to
 * @param whole false when just one file of the root was asked for
 * @param sources the files that stories come from
 * @param files these, and their transcripts and catalog
 * @param listed every file but the hidden ones
 * @param catalogFile the one of them that is read as its catalog
 * @param mounts the folders below the root that have disks of their own
 */
public record Archive(
    Path root,
    boolean whole,
    List<ArchiveFile> sources,
    List<ArchiveFile> files,
    List<ArchiveFile> listed,
    Optional<ArchiveFile> catalogFile,
    Set<String> mounts) {
  /** Lists a folder and all below it, or one file with what lies beside it. */
  public static Archive scan(Path archive, @Nullable Path index, Problems problems)
      throws IOException {
    Path start = archive.toAbsolutePath().normalize();
    BasicFileAttributes attributes = Files.readAttributes(archive, BasicFileAttributes.class);
    if (attributes.isOther()) {
      throw new IOException(archive + ": " + FileWalk.ENDLESS);
    }
    if (FileWalk.isIndex(archive, index)) {
      throw new IOException("the index needs a folder of its own, not the archive " + archive);
    }
    boolean whole = attributes.isDirectory();
    Path root = whole ? start : Objects.requireNonNull(start.getParent());
    FileWalk walk = FileWalk.of(root, whole, index, problems);
    return of(root, start, walk.files(), walk.mounts());
  }

  /**
   * An archive that was listed elsewhere. Its files need exist only as far as {@link
   * ArchiveFile#bytesToScan} says.
   *
   * @param listed all but the litter, by name
   */
  public static Archive of(Path root, List<ArchiveFile> listed) throws IOException {
    return of(root, root, listed, Set.of());
  }

  private static Archive of(Path root, Path start, List<ArchiveFile> listed, Set<String> mounts)
      throws IOException {
    boolean whole = start.equals(root);
    List<ArchiveFile> files =
        listed.stream()
            .filter(
                file ->
                    file.isSource()
                        || file.isSidecar()
                        || file.isCatalog()
                        || file.path().equals(start))
            .toList();
    requireReadableNames(files);
    List<ArchiveFile> sources =
        files.stream().filter(file -> whole ? file.isSource() : file.path().equals(start)).toList();
    return new Archive(root, whole, sources, files, listed, catalogAmong(files), mounts);
  }

  /** A mount point with nothing mounted looks like this, so it must not empty the index. */
  public void requireSources() throws IOException {
    if (sources.isEmpty()) {
      throw new IOException("there are no recordings and no .jsonl files in " + root);
    }
  }

  public List<ArchiveFile> texts() {
    return sources.stream().filter(ArchiveFile::isJsonLines).toList();
  }

  /** Every file that a row of the catalog may mean. */
  private List<ArchiveFile> media() {
    return Stream.concat(files.stream().filter(ArchiveFile::isSource), sources.stream())
        .filter(file -> !file.isJsonLines())
        .distinct()
        .toList();
  }

  /** The catalog, which is empty if there is none; nothing if it fails, which is reported. */
  public Optional<Catalog> catalog(Problems problems) {
    List<ArchiveFile> media = media();
    if (catalogFile.isEmpty() || media.isEmpty()) {
      return Optional.of(Catalog.EMPTY);
    }
    RecordingNames names = new RecordingNames();
    media.forEach(recording -> names.add(recording.name(), recording.stem()));
    try {
      return Optional.of(Catalog.read(catalogFile.get().path(), names, whole, problems::warn));
    } catch (IOException e) {
      problems.fail(catalogFile.get().name(), e);
      return Optional.empty();
    }
  }

  public List<Recording> recordings(Catalog catalog) {
    List<ArchiveFile> beside =
        files.stream()
            .filter(file -> file.isSidecar() && !catalogFile.equals(Optional.of(file)))
            .toList();
    SidecarNames sidecars = new SidecarNames(media(), beside);
    Map<String, Long> namesakes =
        media().stream().collect(Collectors.groupingBy(ArchiveFile::stem, Collectors.counting()));
    List<Recording> recordings = new ArrayList<>();
    for (ArchiveFile file : sources) {
      if (!file.isJsonLines()) {
        String id = namesakes.getOrDefault(file.stem(), 0L) > 1 ? file.name() : file.stem();
        recordings.add(new Recording(id, file, sidecars.of(file), catalog.listingOf(file.name())));
      }
    }
    return recordings;
  }

  private static Optional<ArchiveFile> catalogAmong(List<ArchiveFile> files) {
    return files.stream()
        .filter(file -> file.isCatalog() && !isNote(file))
        .min(
            Comparator.comparing((ArchiveFile file) -> file.stem().length())
                .thenComparing(file -> ArchiveFile.CATALOG_EXTENSIONS.indexOf(file.extension())));
  }

  /** A {@code catalog.txt} may be about anything. */
  private static boolean isNote(ArchiveFile file) {
    try {
      return file.extension().equals("txt") && !Catalog.hasHeadings(file.path());
    } catch (IOException unreadable) {
      return false; // it is reported when it is read
    }
  }

  /** In an ASCII locale every Chinese name seems new, and the old stories would be dropped. */
  private static void requireReadableNames(List<ArchiveFile> files) throws IOException {
    String encoding = System.getProperty("native.encoding");
    if (!"UTF-8".equals(encoding)
        && files.stream().map(ArchiveFile::path).anyMatch(FileNames::isForeign)) {
      throw new IOException(
          "the archive's file names cannot be read as "
              + encoding
              + "; run Java in a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }
}
