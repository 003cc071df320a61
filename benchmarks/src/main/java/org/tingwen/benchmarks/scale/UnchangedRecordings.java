package org.tingwen.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.IOUtils;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Timing;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.archive.IndexStatus;
import org.tingwen.indexer.scan.Archive;
import org.tingwen.indexer.scan.Problems;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.Commit;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.store.Settings;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.StoryWriter;

/**
 * {@code tingwen index} over so many {@code recordings}, each with subtitles and a row in the
 * catalog, when none has changed. Their stories are put into the index as the indexer would have,
 * since a run reads none of those files.
 */
public final class UnchangedRecordings implements Measurement {
  private static final int A_DAY = 28;

  @Override
  public void run(Trial trial) throws Exception {
    Path archive = trial.work().resolve("archive");
    Path index = trial.work().resolve("index");
    if (!Files.exists(trial.work().resolve("made"))) {
      IOUtils.rm(archive, index);
      writeArchive(archive, Integer.parseInt(trial.parameter("recordings")));
      writeIndex(archive, index, Integer.parseInt(trial.parameter("stories")));
      run(archive, index);
      Files.createFile(trial.work().resolve("made"));
    }
    long before = revisionOf(index);
    trial.report("index, s", Timing.elapsed(() -> run(archive, index)));
    trial.report("stories written or removed", (double) (revisionOf(index) - before));
    trial.report("stories", IndexStatus.of(index).stories());
  }

  private static void run(Path archive, Path index) throws Exception {
    Served.await(Served.index(Trial.ROOT.resolve("tingwen"), archive, index, "1g"));
  }

  private static long revisionOf(Path index) throws IOException {
    return Commit.latest(IndexFolder.open(index)).orElseThrow().revision();
  }

  private static void writeArchive(Path archive, int recordings) throws IOException {
    List<String> catalog = new ArrayList<>(List.of("file,title,date,station"));
    for (int i = 0; i < recordings; i++) {
      LocalDate day = LocalDate.of(2015, 1, 1).plusDays(i / A_DAY);
      String name = day.getYear() + "/" + day + "/" + i;
      Files.createDirectories(archive.resolve(name).getParent());
      Files.createFile(archive.resolve(name + ".mp3"));
      Files.createFile(archive.resolve(name + ".srt"));
      catalog.add(name + ".mp3,整点新闻," + day + ",中广");
    }
    Files.write(archive.resolve("catalog.csv"), catalog);
  }

  private static void writeIndex(Path archive, Path index, int storiesEach) throws IOException {
    Problems none =
        new Problems() {
          @Override
          public void warn(String message) {
            throw new AssertionError(message);
          }

          @Override
          public void fail(String source, Exception cause) {
            throw new AssertionError(source, cause);
          }
        };
    Archive contents = Archive.scan(archive, index, none);
    var settings = new Settings(contents.root(), List.of(), List.of(), List.of(), true);
    try (StoryWriter writer = StoryWriter.open(IndexFolder.create(index), settings)) {
      for (Recording recording : contents.recordings(contents.catalog(none).orElseThrow())) {
        String source = recording.file().name();
        var origin =
            new Origin(
                source, recording.stamp(), Origin.SUPPLIED, DigestUtils.sha256Hex(source), 0, 0);
        for (int story = 1; story <= storiesEach; story++) {
          writer.put(new Story(recording.id() + "#" + story, "新闻"), origin);
        }
      }
      writer.commit();
    }
  }
}
