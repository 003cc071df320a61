package org.tingwen.spark.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.catalog.Catalog;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.IoFailures;
import org.tingwen.indexer.store.TrackChoices;
import org.tingwen.indexer.transcription.Ledger;
import org.tingwen.indexer.transcription.Models;
import org.tingwen.indexer.transcription.Need;
import org.tingwen.indexer.transcription.NewWords;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.spark.source.Parcel;
import org.tingwen.spark.source.Source;
import org.tingwen.spark.task.Examination;
import org.tingwen.spark.task.Outcome;
import org.tingwen.spark.task.Recognition;
import org.tingwen.spark.task.ShippedModel;

/** One run of the job, on an index that the caller has claimed. */
final class Run {
  /**
   * What was asked for.
   *
   * @param track for the recordings for which the catalog names none; null to keep the index's
   */
  record Options(Source source, ChosenModel model, @Nullable Track track, boolean retranscribing) {}

  private final JavaSparkContext spark;
  private final Dispatcher dispatcher;
  private final Options options;
  private final IndexFolder index;
  private final Report report;
  private final Ledger ledger;
  private final Models models;

  Run(JavaSparkContext spark, Options options, IndexFolder index, Report report)
      throws IOException {
    this.spark = spark;
    this.dispatcher = new Dispatcher(spark);
    this.options = options;
    this.index = index;
    this.report = report;
    this.ledger = Ledger.of(index.transcripts());
    ChosenModel model = options.model;
    this.models =
        new Models(
            new Models.Options(
                model::load, null, model.name(), model.isGiven(), options.retranscribing),
            index,
            new NewWords(index.newWords(), index.newWords().read()));
  }

  /** Stores each transcript as it arrives, so that a run that is stopped loses none. */
  void fill(Archive archive, Path scratch) throws IOException, InterruptedException {
    index.transcripts().dropPartial();
    models.prepare(report::warn);
    if (options.track != null) {
      index.saveTracks(TrackChoices.forAll(options.track));
    }
    List<Recording> recordings = recordingsOf(archive);
    examine(recordings);
    List<Backlog.Item> due =
        new Backlog(index.transcripts(), this::isOutdated, report).of(recordings, ledger);
    if (!due.isEmpty()) {
      recognize(due, options.model.ship(scratch, spark));
    }
  }

  private List<Recording> recordingsOf(Archive archive) throws IOException {
    TrackChoices tracks = index.tracks();
    return archive.recordings(archive.catalog(report).orElse(Catalog.EMPTY)).stream()
        .map(recording -> recording.orTrack(tracks.of(recording.file().name())))
        .toList();
  }

  private void examine(List<Recording> recordings) throws IOException, InterruptedException {
    List<Recording> unread =
        recordings.stream()
            .filter(recording -> ledger.find(recording).isEmpty())
            .sorted(Comparator.comparingLong(recording -> -recording.file().size()))
            .toList();
    report.examining(unread.size(), recordings.size());
    dispatcher.run(
        unread,
        recording -> new Examination(Parcel.of(recording, options.source)),
        (recording, outcome) -> {
          if (outcome instanceof Outcome.Done<Need> done) {
            write(() -> ledger.add(recording, done.result()));
          } else if (outcome instanceof Outcome.Failure<Need> failure) {
            report.fail(recording.file().name(), failure.cause());
          }
        });
  }

  private void recognize(List<Backlog.Item> due, ShippedModel model)
      throws IOException, InterruptedException {
    report.recognizing(due.size(), options.model.name());
    dispatcher.run(
        due,
        item -> new Recognition(Parcel.of(item.first(), options.source), item.need(), model),
        (item, outcome) -> {
          if (outcome instanceof Outcome.Done<byte[]> done) {
            keep(item, done);
          } else if (outcome instanceof Outcome.Failure<byte[]> failure) {
            item.copies().forEach(copy -> report.fail(copy.file().name(), failure.cause()));
          }
        });
  }

  private void keep(Backlog.Item item, Outcome.Done<byte[]> done) throws IOException {
    String name = item.first().file().name();
    Need need = item.need();
    models.adopt(report::warn);
    write(() -> need.placeIn(index.transcripts()).receive(need.checksum(), done.result()));
    done.warnings().forEach(warning -> report.warn(name, warning));
    report.recognized(name, need.seconds());
    report.reused(item.copies().size() - 1);
  }

  private boolean isOutdated(String identity) throws IOException {
    return options.retranscribing && !identity.equals(options.model.load().identity());
  }

  private static void write(IORunnable change) throws IOException {
    try {
      change.run();
    } catch (IOException e) {
      throw IoFailures.cannotWrite(e);
    }
  }
}
