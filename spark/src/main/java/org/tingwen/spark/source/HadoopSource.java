package org.tingwen.spark.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Problems;
import org.tingwen.recognizer.audio.MediaFiles;

/**
 * A folder in one of Hadoop's file systems. The indexer's rules and FFmpeg both want local files,
 * so the driver copies the little that a scan reads, and an executor the recording at hand.
 */
record HadoopSource(URI root, Broadcast<SerializableConfiguration> settings) implements Source {
  HadoopSource(String location, JavaSparkContext spark) {
    this(
        new org.apache.hadoop.fs.Path(location).toUri(),
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
  }

  @Override
  public Archive scan(Path index, Path scratch, Problems problems) throws IOException {
    requireReachable();
    List<ArchiveFile> files = new ArrayList<>();
    list("", scratch, files, problems);
    files.sort(Comparator.comparing(ArchiveFile::name));
    return Archive.of(scratch, files);
  }

  @Override
  public URI addressOf(ArchiveFile file) {
    return pathOf(file.name()).toUri();
  }

  @Override
  public void requireReachable() throws IOException {
    try {
      if (!fileSystem().getFileStatus(pathOf("")).isDirectory()) {
        throw new IOException("not a folder");
      }
    } catch (FileNotFoundException e) {
      throw new IOException(this + ": no such folder", e);
    } catch (IOException | RuntimeException e) {
      // For an unknown host or a missing connector, Hadoop's exception is unchecked.
      throw new IOException(this + ": " + e.getMessage(), e);
    }
  }

  @Override
  public ArchiveFile fetch(FileReference file, Path scratch) throws IOException {
    // FFmpeg heeds the extension, and the rest of the name might not fit this machine's locale.
    Path copy = Files.createTempFile(scratch, "", "." + file.at(scratch).extension());
    var original = new org.apache.hadoop.fs.Path(file.address());
    copy(original, file.size(), copy);
    FileStatus now = fileSystem().getFileStatus(original);
    file.at(copy).requireUnchanged(now.getLen(), modified(now));
    return ArchiveFile.of(copy, file.name(), Files.readAttributes(copy, BasicFileAttributes.class));
  }

  @Override
  public String toString() {
    return new org.apache.hadoop.fs.Path(root).toString();
  }

  /** Adds the files under a folder, whose name is empty or ends in a slash. */
  private void list(String folder, Path scratch, List<ArchiveFile> files, Problems problems)
      throws IOException {
    for (FileStatus entry : fileSystem().listStatus(pathOf(folder))) {
      String name = folder + entry.getPath().getName();
      Path local = scratch.resolve(name);
      if (MediaFiles.isLitter(local)) {
        continue;
      }
      try {
        FileStatus status = entry.isSymlink() ? fileSystem().getFileStatus(pathOf(name)) : entry;
        if (status.isDirectory()) {
          list(name + "/", scratch, files, problems);
        } else {
          files.add(scannable(new ArchiveFile(local, name, status.getLen(), modified(status))));
        }
      } catch (IOException e) {
        problems.fail(name, e);
      }
    }
  }

  private ArchiveFile scannable(ArchiveFile file) throws IOException {
    if (file.bytesToScan() > 0) {
      Files.createDirectories(file.path().getParent());
      copy(pathOf(file.name()), file.bytesToScan(), file.path());
    }
    return file;
  }

  private void copy(org.apache.hadoop.fs.Path from, long bytes, Path to) throws IOException {
    try (InputStream in = fileSystem().open(from);
        OutputStream out = Files.newOutputStream(to)) {
      IOUtils.copyLarge(in, out, 0, bytes);
    }
  }

  /** Hadoop's other ways to join paths take what precedes a colon for a scheme. */
  private org.apache.hadoop.fs.Path pathOf(String name) {
    return new org.apache.hadoop.fs.Path(
        root.getScheme(), root.getAuthority(), root.getPath() + "/" + name);
  }

  /** Hadoop keeps and shares it, so it is not to be closed. */
  private FileSystem fileSystem() throws IOException {
    return FileSystem.get(root, settings.value().value());
  }

  private static Instant modified(FileStatus status) {
    return Instant.ofEpochMilli(status.getModificationTime());
  }
}
