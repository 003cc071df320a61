package org.tingwen.spark.source;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Problems;

/** Where an archive is kept. It is sent to the executors with each task. */
public interface Source extends Serializable {
  /** The archive at a path of this machine, or at a URI that Hadoop can open. */
  static Source at(String location, JavaSparkContext spark) {
    return Locations.local(location)
        .<Source>map(MountedSource::new)
        .orElseGet(() -> new HadoopSource(location, spark));
  }

  /** Lists it, on the driver. The result may have files in {@code scratch}. */
  Archive scan(Path index, Path scratch, Problems problems) throws IOException;

  /** By which any machine finds a file of the scan, whatever its locale. */
  URI addressOf(ArchiveFile file);

  /** Fails if this machine cannot see the archive at all, which is no fault of a recording. */
  void requireReachable() throws IOException;

  /** Gives a file that FFmpeg can open: the original, or else a copy in {@code scratch}. */
  ArchiveFile fetch(FileReference file, Path scratch) throws IOException;
}
