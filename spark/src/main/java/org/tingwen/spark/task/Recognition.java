package org.tingwen.spark.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.transcription.Job;
import org.tingwen.indexer.transcription.Models;
import org.tingwen.indexer.transcription.Need;
import org.tingwen.indexer.transcription.NewWords;
import org.tingwen.indexer.transcription.Transcriber;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.TranscriptionOptions;
import org.tingwen.spark.source.Parcel;

/**
 * Runs the indexer's own {@link Transcriber} on an empty index, and gives the file that it stored
 * there.
 */
public record Recognition(Parcel parcel, Need need, ShippedModel model) implements Task<byte[]> {
  @Override
  public Outcome<byte[]> run(Job job, Path scratch) throws IOException {
    IndexFolder index = IndexFolder.create(scratch.resolve("index"));
    Transcriber.Outcome outcome = transcribe(job, index);
    if (outcome instanceof Transcriber.Failed failed) {
      return Outcome.of(failed.cause());
    }
    Optional<byte[]> stored = need.placeIn(index.transcripts()).export(need.checksum());
    if (stored.isPresent()) {
      return new Outcome.Done<>(stored.get(), outcome.warnings());
    }
    return new Outcome.Failed<>(
        outcome.warnings().isEmpty()
            ? "it has changed since it was examined"
            : String.join("; ", outcome.warnings()));
  }

  private Transcriber.Outcome transcribe(Job job, IndexFolder index) throws IOException {
    Recognizer recognizer = model.load();
    // The driver notes the new words, so here they count as known.
    var newWords = new NewWords(index.newWords(), recognizer.newWords());
    var options = new Models.Options(() -> recognizer, null, null, false, false);
    try (var analyzer = new MandarinAnalyzer()) {
      // A task has one core, and so no helpers.
      return new Transcriber(new Models(options, index, newWords), index, analyzer, unheeded -> {})
          .run(job, TranscriptionOptions.defaults());
    }
  }
}
