package org.tingwen.indexer.scan;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.tingwen.indexer.catalog.Listing;
import org.tingwen.indexer.sidecar.Sidecar;
import org.tingwen.recognizer.audio.Track;

/**
 * A recording, with all that the archive says about it.
 *
 * @param transcripts the files beside it that may be its transcript, the most telling first
 */
public record Recording(
    String id, ArchiveFile file, List<ArchiveFile> transcripts, Listing listing) {
  public List<Sidecar> sidecars() {
    return transcripts.stream()
        .map(one -> new Sidecar(one.path(), one.name(), one.extension()))
        .toList();
  }

  public Track track() {
    return Objects.requireNonNullElse(listing.track(), Track.AUTO);
  }

  /** With this track, unless the catalog names one. */
  public Recording orTrack(Track track) {
    Track chosen = Objects.requireNonNullElse(listing.track(), track);
    return new Recording(
        id, file, transcripts, new Listing(listing.whole(), listing.cuts(), chosen));
  }

  /** The file's name, without its folder and extension. */
  public String bareName() {
    return file.stem().substring(file.stem().lastIndexOf('/') + 1);
  }

  /** Changes when the recording, a transcript or one of its rows of the catalog does. */
  public long stamp() {
    StringJoiner parts = new StringJoiner("\n").add(id).add(file.version());
    parts.add(track().toString());
    parts.add(listing.whole().fingerprint());
    for (Listing.Cut cut : listing.cuts()) {
      parts.add(cut.start() + " " + cut.end()).add(cut.labels().fingerprint());
    }
    return stampWithTranscripts(parts);
  }

  /** Changes when its transcript may, and not with a title, a date or a cut. */
  public long transcriptStamp() {
    return stampWithTranscripts(new StringJoiner("\n").add(file.version()).add(track().toString()));
  }

  private long stampWithTranscripts(StringJoiner parts) {
    transcripts.forEach(transcript -> parts.add(transcript.name()).add(transcript.version()));
    // One that was passed over for want of permission is read once that is given.
    transcripts.stream()
        .filter(one -> !Files.isReadable(one.path()))
        .forEach(one -> parts.add("unreadable"));
    return Checksums.stamp(parts.toString());
  }
}
