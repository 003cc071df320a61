package org.tingwen.indexer.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.catalog.Labels;
import org.tingwen.indexer.catalog.Listing;
import org.tingwen.indexer.scan.ArchiveFile;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.transcript.Transcript;

class LedgerTest {
  private static final Need NEED = new Need(Need.Kind.RECOGNITION, "a".repeat(64), "auto", 0, 9);

  @TempDir private Path archive;
  @TempDir private Path index;
  private TranscriptStore store;
  private Recording recording;

  @BeforeEach
  void noteARecording() throws IOException {
    store = IndexFolder.create(index).transcripts();
    recording = recordingOf(write("a.mp3", "sound"), List.of(), Labels.NONE);
    Ledger.of(store).add(recording, NEED);
  }

  @Test
  void aNeedLapsesWithWhatBearsOnTheTranscriptAndNotWithATitle() throws IOException {
    Ledger ledger = Ledger.of(store);
    ArchiveFile file = recording.file();

    assertThat(ledger.find(recordingOf(file, List.of(), new Labels("新闻", null, null, null))))
        .contains(NEED);
    assertThat(ledger.find(recording.orTrack(Track.parse("left")))).isEmpty();
    assertThat(ledger.find(recordingOf(file, List.of(write("a.txt", "你好")), Labels.NONE)))
        .isEmpty();
    assertThat(ledger.find(recordingOf(write("a.mp3", "other sound"), List.of(), Labels.NONE)))
        .isEmpty();
  }

  @Test
  void aLineThatWasCutOffHarmsNoOther() throws IOException {
    Files.write(
        store.ledger(), new byte[] {'\n', '{', '"', (byte) 0xe6}, StandardOpenOption.APPEND);
    Recording later = recordingOf(write("b.mp3", "sound"), List.of(), Labels.NONE);
    Ledger.of(store).add(later, NEED);

    assertThat(Ledger.of(store).find(recording)).contains(NEED);
    assertThat(Ledger.of(store).find(later)).contains(NEED);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Files.writeString(store.ledger(), "\n{\"version\": 2}", StandardOpenOption.APPEND);

    assertThatIOException()
        .isThrownBy(() -> Ledger.of(store))
        .withMessageContaining("needs a newer Tingwen");
  }

  @Test
  void theIndexerTakesTheNotedChecksumAndDoesNotSumTheFile() throws IOException {
    var transcript = new Transcript(9, List.of(), List.of());
    store.save(
        NEED.checksum(),
        "a.mp3",
        new TranscriptStore.Entry(transcript, "m", Playback.Timing.STEADY));
    var indexer =
        new Indexer(
            () -> {
              throw new IOException("no model should be needed");
            });

    assertThat(indexer.index(archive, index).reused()).isEqualTo(1);
  }

  private ArchiveFile write(String name, String contents) throws IOException {
    Path file = Files.writeString(archive.resolve(name), contents);
    return ArchiveFile.of(file, name, Files.readAttributes(file, BasicFileAttributes.class));
  }

  private static Recording recordingOf(ArchiveFile file, List<ArchiveFile> beside, Labels labels) {
    return new Recording("a", file, beside, new Listing(labels, List.of()));
  }
}
