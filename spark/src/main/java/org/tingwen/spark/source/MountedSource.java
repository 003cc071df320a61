package org.tingwen.spark.source;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Problems;

/**
 * A folder that every machine has at the same path, and reads in place. Hadoop's local file system
 * would add nothing, and cannot open a name that is not in the locale's encoding.
 */
record MountedSource(URI root) implements Source {
  MountedSource(Path folder) {
    this(folder.toAbsolutePath().normalize().toUri());
  }

  @Override
  public Archive scan(Path index, Path scratch, Problems problems) throws IOException {
    Archive archive = Archive.scan(Path.of(root), index, problems);
    if (!archive.whole()) {
      throw new IOException(Path.of(root) + ": not a folder");
    }
    return archive;
  }

  @Override
  public URI addressOf(ArchiveFile file) {
    return file.path().toUri();
  }

  @Override
  public void requireReachable() throws IOException {
    if (!Files.isDirectory(Path.of(root))) {
      throw new IOException(
          "an executor has no folder "
              + root.getPath()
              + "; mount the archive there on every machine, or give its Hadoop URI");
    }
  }

  @Override
  public ArchiveFile fetch(FileReference file, Path scratch) {
    return file.at(Path.of(file.address()));
  }
}
