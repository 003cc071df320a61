package org.tingwen.indexer.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/** Recognizes recordings, each at most once in the life of an index. Shared between threads. */
final class Transcriber {
  private final IOSupplier<Recognizer> loader;
  private final TranscriptStore store;
  private final AtomicInteger recognized = new AtomicInteger();
  private final DoubleAdder recognizedSeconds = new DoubleAdder();
  private @Nullable Recognizer recognizer;

  Transcriber(IOSupplier<Recognizer> loader, TranscriptStore store) {
    this.loader = loader;
    this.store = store;
  }

  /**
   * The stored transcript of a recording, made now if there is none.
   *
   * @throws IOException if the fault lies with this recording
   * @throws UncheckedIOException if no other would fare better: the model or the disk has failed
   */
  Transcript transcribe(ArchiveFile recording, String checksum) throws IOException {
    Optional<Transcript> stored = store.find(checksum);
    if (stored.isPresent()) {
      return stored.get();
    }
    Recognizer model = recognizer();
    Transcript transcript = model.transcribe(recording.path());
    try {
      store.save(checksum, recording.name(), model.identity(), transcript);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    recognized.incrementAndGet();
    recognizedSeconds.add(transcript.seconds());
    return transcript;
  }

  int recognized() {
    return recognized.get();
  }

  double recognizedSeconds() {
    return recognizedSeconds.sum();
  }

  private synchronized Recognizer recognizer() {
    try {
      if (recognizer == null) {
        recognizer = loader.get();
      }
      return recognizer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
