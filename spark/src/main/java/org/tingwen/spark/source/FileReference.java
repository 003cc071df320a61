package org.tingwen.spark.source;

import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import org.tingwen.indexer.scan.ArchiveFile;

/** An {@link ArchiveFile} on its way to an executor. */
public record FileReference(URI address, String name, long size, Instant modified)
    implements Serializable {
  static FileReference to(ArchiveFile file, Source source) {
    return new FileReference(source.addressOf(file), file.name(), file.size(), file.modified());
  }

  ArchiveFile at(Path path) {
    return new ArchiveFile(path, name, size, modified);
  }
}
