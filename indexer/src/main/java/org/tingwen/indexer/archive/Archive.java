package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tingwen.recognizer.audio.MediaFiles;

/**
 * The files of an archive, sorted by what they are for.
 *
 * @param root the folder that names are relative to
 * @param texts the JSON Lines files
 */
record Archive(Path root, List<Recording> recordings, List<ArchiveFile> texts) {

  private static final String TEXT = "jsonl";

  /** Lists a folder and all below it, or one file with what lies beside it. */
  static Archive scan(Path archive, Path index, Problems problems) throws IOException {
    Path start = archive.toAbsolutePath().normalize();
    boolean folder = Files.readAttributes(archive, BasicFileAttributes.class).isDirectory();
    if (Files.exists(index) && Files.isSameFile(archive, index)) {
      throw new IOException("the index needs a folder of its own, not the archive " + archive);
    }
    Path root = folder ? start : Objects.requireNonNull(start.getParent());
    List<ArchiveFile> files = FileWalk.list(root, folder, index, problems);
    List<ArchiveFile> wanted =
        files.stream().filter(file -> folder ? isSource(file) : file.path().equals(start)).toList();
    if (wanted.isEmpty()) {
      throw new IOException("there are no recordings and no .jsonl files in " + archive);
    }
    Map<Boolean, List<ArchiveFile>> byKind =
        wanted.stream().collect(Collectors.partitioningBy(file -> file.extension().equals(TEXT)));
    List<ArchiveFile> media = byKind.getOrDefault(false, List.of());
    Catalog catalog = media.isEmpty() ? Catalog.empty() : Catalog.among(files, problems);
    List<Recording> recordings = describe(media, files, catalog);
    if (folder) {
      catalog.warnOfUnusedRows(problems);
    }
    return new Archive(root, recordings, byKind.getOrDefault(true, List.of()));
  }

  private static boolean isSource(ArchiveFile file) {
    return MediaFiles.isRecording(file.path()) || file.extension().equals(TEXT);
  }

  private static List<Recording> describe(
      List<ArchiveFile> media, List<ArchiveFile> files, Catalog catalog) {
    Map<String, List<ArchiveFile>> transcriptsByStem =
        files.stream()
            .filter(file -> TranscriptFiles.EXTENSIONS.contains(file.extension()))
            .sorted(Comparator.comparing(f -> TranscriptFiles.EXTENSIONS.indexOf(f.extension())))
            .collect(Collectors.groupingBy(ArchiveFile::stem));
    Map<String, Long> namesakes =
        media.stream().collect(Collectors.groupingBy(ArchiveFile::stem, Collectors.counting()));
    List<Recording> recordings = new ArrayList<>();
    for (ArchiveFile file : media) {
      String id = namesakes.getOrDefault(file.stem(), 0L) > 1 ? file.name() : file.stem();
      List<ArchiveFile> transcripts =
          Stream.of(file.name(), file.stem())
              .flatMap(stem -> transcriptsByStem.getOrDefault(stem, List.of()).stream())
              .filter(transcript -> !transcript.equals(file))
              .toList();
      recordings.add(new Recording(id, file, transcripts, catalog.entryFor(file)));
    }
    return recordings;
  }
}
