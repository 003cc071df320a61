package org.tingwen.spark.source;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.catalog.Labels;
import org.tingwen.indexer.catalog.Listing;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.recognizer.audio.Track;

/** A {@link Recording} on its way to an executor, with only what bears on its transcript. */
public record Parcel(
    Source source, String id, FileReference file, List<FileReference> transcripts, String track)
    implements Serializable {
  public static Parcel of(Recording recording, Source source) {
    return new Parcel(
        source,
        recording.id(),
        FileReference.to(recording.file(), source),
        recording.transcripts().stream().map(one -> FileReference.to(one, source)).toList(),
        recording.track().toString());
  }

  /** The recording as this machine can read it, for as long as {@code scratch} is kept. */
  public Recording open(Path scratch) throws IOException {
    List<ArchiveFile> beside = new ArrayList<>();
    for (FileReference transcript : transcripts) {
      beside.add(source.fetch(transcript, scratch));
    }
    var listing = new Listing(Labels.NONE, List.of(), Track.parse(track));
    return new Recording(id, source.fetch(file, scratch), beside, listing);
  }
}
