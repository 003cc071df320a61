package org.tingwen.benchmarks.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;

/**
 * Runs the Spark job on one worker, on two, and on two of which one is killed halfway. The archive
 * has so many {@code copies} of so many {@code programmes}.
 */
public final class ClusterRecognition implements Measurement {
  /** The run with the kill is not timed, so it can be shorter. */
  private static final int COPIES_FOR_KILL = 2;

  /**
   * Seconds of one run.
   *
   * @param recognizing from the first recognition's start, before any executor has the model, to
   *     the last transcript
   */
  private record Times(double whole, double recognizing) {}

  @Override
  public void run(Trial trial) throws Exception {
    Path folder = trial.scratch();
    int programmes = Integer.parseInt(trial.parameter("programmes"));
    int copies = Integer.parseInt(trial.parameter("copies"));
    var archive = new CopiedArchive(folder.resolve("archive"), programmes, copies);
    var small = new CopiedArchive(folder.resolve("small"), programmes, COPIES_FOR_KILL);
    archive.write();
    small.write();
    Path references = folder.resolve("references");
    trial.shell(
        "./tingwen transcribe --model built-in --format json"
            + " --out \"$WORK/scratch/references\" \"$WORK/scratch/archive/0\"");

    try (var cluster = new LocalCluster(trial.work().resolve("cluster"))) {
      cluster.pinWorkers();
      Times one = time(cluster, archive, folder.resolve("one"), 1);
      Times two = time(cluster, archive, folder.resolve("two"), 2);
      trial.report("recordings", archive.size());
      trial.report(
          "transcripts unlike those of transcribe",
          archive.countUnlike(folder.resolve("one"), references)
              + archive.countUnlike(folder.resolve("two"), references));
      trial.report("recognition on one worker, s", one.recognizing);
      trial.report("recognition on two workers, s", two.recognizing);
      trial.report("speed of two workers, ratio to one", one.recognizing / two.recognizing);
      trial.report("the same with start-up and examination", one.whole / two.whole);

      cluster.submit(
          small.folder(),
          folder.resolve("killed"),
          2,
          line -> {
            if (line.startsWith("[" + small.size() / 2 + "/")) {
              trial.report("processes killed halfway", cluster.killWorker());
            }
          });
      trial.report(
          "transcripts unlike those of transcribe, after the kill",
          small.countUnlike(folder.resolve("killed"), references));
    }
  }

  private static Times time(LocalCluster cluster, CopiedArchive archive, Path index, int workers)
      throws IOException {
    List<Long> moments = new ArrayList<>();
    long start = System.nanoTime();
    cluster.submit(
        archive.folder(),
        index,
        workers,
        line -> {
          if (line.startsWith("Recognizing") || line.startsWith("[")) {
            moments.add(System.nanoTime());
          }
        });
    return new Times(
        (System.nanoTime() - start) / 1e9,
        (moments.get(moments.size() - 1) - moments.get(0)) / 1e9);
  }
}
