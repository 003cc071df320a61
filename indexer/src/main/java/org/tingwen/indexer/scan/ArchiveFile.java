package org.tingwen.indexer.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tingwen.indexer.sidecar.Sidecar;
import org.tingwen.recognizer.audio.MediaFiles;

/**
 * A file as the scan found it.
 *
 * @param name its path under the archive, with / between folders
 */
public record ArchiveFile(Path path, String name, long size, Instant modified) {
  /** In the order in which they are preferred. */
  static final List<String> CATALOG_EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xlsm");

  /** Those that are read, and others. */
  private static final Pattern SUBTITLE_EXTENSION =
      Pattern.compile(
          "ctm|srt|vtt|ass|ssa|ttml|dfxp|lrc|sub|sup|smi|sami|stl|scc|sbv|itt|srv[123]|json3");

  private static final Pattern LIKE_CATALOG =
      Pattern.compile(
          "(?is)(.*/)?[^/]*(catalog|目[录錄]|[节節]目[表单單])[^/]*\\.(csv|tsv|txt|xls[xmb]?|ods|et|numbers)");

  /** Windows hides extensions, so that people type one twice. */
  private static final Pattern CATALOG_STEM =
      Pattern.compile("(?i)catalog(ue)?(\\.(csv|txt|xlsx))?");

  /** Ample to tell a recording by. */
  private static final int OPENING_BYTES = 4096;

  public static ArchiveFile of(Path path, String name, BasicFileAttributes attributes) {
    return new ArchiveFile(
        path, name, attributes.size(), attributes.lastModifiedTime().toInstant());
  }

  /** Differs once the file has been written to. */
  String version() {
    return size + " " + modified;
  }

  /** In lower case, without the dot. */
  public String extension() {
    return name.substring(Math.min(stem().length() + 1, name.length())).toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  String stem() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  boolean isJsonLines() {
    return extension().equals("jsonl");
  }

  boolean isSidecar() {
    return Sidecar.EXTENSIONS.contains(extension());
  }

  boolean isSubtitles() {
    return SUBTITLE_EXTENSION.matcher(extension()).matches();
  }

  /** Whether it has the name and place of the archive's catalog. */
  boolean isCatalog() {
    return CATALOG_STEM.matcher(stem()).matches() && CATALOG_EXTENSIONS.contains(extension());
  }

  boolean isNamedLikeCatalog() {
    return LIKE_CATALOG.matcher(name).matches();
  }

  /** Whether stories come from it. */
  boolean isSource() {
    return MediaFiles.isRecording(path) || isJsonLines();
  }

  /**
   * How much of its start is read to work out the archive's recordings. Mostly its name will do.
   */
  public long bytesToScan() {
    if (isCatalog()) {
      return size;
    }
    return extension().equals("dat") ? Math.min(size, OPENING_BYTES) : 0;
  }

  public void requireUnchanged() throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    requireUnchanged(now.size(), now.lastModifiedTime().toInstant());
  }

  public void requireUnchanged(long sizeNow, Instant modifiedNow) throws IOException {
    if (sizeNow != size || !modifiedNow.equals(modified)) {
      throw new IOException("the file is still being written; index again when it is whole");
    }
  }
}
