package org.tingwen.indexer.archive;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.tingwen.indexer.store.Origin;

/**
 * A recording, with all that the archive says about it.
 *
 * @param transcripts the files beside it that may be its transcript, the most telling first
 */
record Recording(String id, ArchiveFile file, List<ArchiveFile> transcripts, Catalog.Entry entry) {
  /** Changes when the recording, a transcript or its row of the catalog does. */
  Origin origin() {
    StringJoiner parts = new StringJoiner("\n").add(id).add(file.version());
    parts.add(entry.title()).add(Objects.toString(entry.date())).add(entry.station());
    transcripts.forEach(transcript -> parts.add(transcript.name()).add(transcript.version()));
    return new Origin(file.name(), Checksums.stamp(parts.toString()));
  }
}
