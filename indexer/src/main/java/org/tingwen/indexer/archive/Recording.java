package org.tingwen.indexer.archive;

import java.util.List;
import java.util.StringJoiner;

/**
 * A recording, with all that the archive says about it.
 *
 * @param transcripts the files beside it that may be its transcript, the most telling first
 */
record Recording(
    String id, ArchiveFile file, List<ArchiveFile> transcripts, Catalog.Listing listing) {
  /** Changes when the recording, a transcript or one of its rows of the catalog does. */
  long stamp() {
    StringJoiner parts = new StringJoiner("\n").add(id).add(file.version());
    parts.add(listing.whole().fingerprint());
    for (Catalog.Cut cut : listing.cuts()) {
      parts.add(cut.start() + " " + cut.end()).add(cut.labels().fingerprint());
    }
    transcripts.forEach(transcript -> parts.add(transcript.name()).add(transcript.version()));
    return Checksums.stamp(parts.toString());
  }
}
